import { copyFileSync, existsSync } from 'node:fs';
import path from 'node:path';
import { writePrivateFile } from '@pitcrew/login';
import { readTextFile } from '@pitcrew/toolkit';
import { waitingSteps } from '@pitcrew/toolkit/aws';
import { hasProfile, withProfile } from './profiles.ts';

/**
 * Gives the login to the earlier cache steps that will save to a bucket, as their post steps run after ours. Each keeps
 * the first login that it gets under a name, and removes it when it is done.
 */
export function shareWithCacheSteps(
  profiles: readonly string[],
  sessionFile: string | undefined,
  settingsFor: (sessionFile?: string) => Record<string, string>,
): void {
  for (const folder of waitingSteps()) {
    const file = path.join(folder, 'credentials');
    for (const name of profiles) {
      const credentials = existsSync(file) ? readTextFile(file) : '';
      if (hasProfile({ config: '', credentials }, name)) continue;
      const session = sessionFile && path.join(folder, `session-${Buffer.from(name).toString('hex')}.json`);
      if (sessionFile && session) copyFileSync(sessionFile, session);
      writePrivateFile(file, withProfile(credentials, 'credentials', name, settingsFor(session)));
    }
  }
}
