import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writePrivateFile } from '@pitcrew/login';
import { messageOf } from '@pitcrew/toolkit';
import { claimsOf, fetchIdToken, idTokenSource, inBackground, retrying } from '@pitcrew/toolkit/oidc';

// An SDK may hold on to what it has read, so the file is renewed long before the token ends: each minute of five.
const RENEWALS_PER_LIFE = 5;

/** Holds the reason while the latest renewal has failed. */
export const problemFile = (tokenFile: string): string => `${tokenFile}.problem`;

/** Runs until the token file is gone. */
export async function keepFresh(tokenFile: string): Promise<void> {
  let current = readFileSync(tokenFile, 'utf8');
  const { aud, iat = 0, exp = 300 } = claimsOf(current) ?? {};
  const source = idTokenSource(aud);
  // az sends the token that it logged in with again whenever it needs a new access token.
  const azStore = join(dirname(tokenFile), 'az', 'service_principal_entries.json');
  for (;;) {
    await sleep(((exp - iat) * 1000) / RENEWALS_PER_LIFE);
    if (!existsSync(tokenFile)) return;
    try {
      const { value } = await retrying(inBackground, () => fetchIdToken(source, inBackground));
      if (existsSync(azStore)) writePrivateFile(azStore, readFileSync(azStore, 'utf8').replaceAll(current, value));
      current = value;
      writePrivateFile(tokenFile, value);
      rmSync(problemFile(tokenFile), { force: true });
    } catch (error) {
      writePrivateFile(problemFile(tokenFile), messageOf(error));
    }
  }
}
