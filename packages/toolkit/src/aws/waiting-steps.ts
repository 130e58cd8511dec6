// Post steps run in reverse order. So a login that comes after a cache step is gone when that step saves, unless it has
// left its profile in the step's folder.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { job, orUndefined } from '../index.ts';

const PURPOSE = 'awaits-login';

/**
 * A private folder, in which a later login will write `credentials`. It is the caller's to remove.
 * @internal
 */
export function waitForLogin(): string {
  return job.makeTempDirectory(PURPOSE);
}

/**
 * The folders of the steps that wait.
 * @internal
 */
export function waitingSteps(): string[] {
  const names = orUndefined(() => readdirSync(job.temp)) ?? [];
  return names.filter((name) => name.startsWith(`pitcrew-${PURPOSE}-`)).map((name) => path.join(job.temp, name));
}
