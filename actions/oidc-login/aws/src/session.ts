import { readFileSync } from 'node:fs';
import { writePrivateFile } from '@pitcrew/login';
import { UserError } from '@pitcrew/toolkit';
import type { Caller } from '@pitcrew/toolkit/oidc';
import type { Keys, Plan } from './plan.ts';
import { assumeWithIdToken, assumeWithKeys, type Credentials } from './sts.ts';

/** What the session file of a login that refreshes holds. */
export interface Session {
  plan: Plan;
  credentials: Credentials;
}

// botocore, the most eager of the SDKs, asks for new credentials 15 minutes before the end.
const RENEW_BEFORE_MS = 16 * 60_000;
// About one key in four has no special characters, so this fails once in a million logins.
const PLAIN_KEY_TRIES = 50;

function maskKeys({ AccessKeyId, SecretAccessKey, SessionToken }: Keys, caller: Caller): void {
  [AccessKeyId, SecretAccessKey, SessionToken].forEach(caller.mask);
}

export async function assumeRole(plan: Plan, caller: Caller): Promise<Credentials> {
  const { source } = plan;
  Object.assign(process.env, plan.proxyVariables);
  for (let tries = 0; tries < PLAIN_KEY_TRIES; tries++) {
    let credentials: Credentials;
    if ('idToken' in source) {
      credentials = await assumeWithIdToken(plan, source.idToken, caller);
    } else {
      const keys = 'keys' in source ? source.keys : await currentCredentials(source.sessionFile, caller);
      maskKeys(keys, caller);
      credentials = await assumeWithKeys(plan, keys, caller);
    }
    maskKeys(credentials, caller);
    if (!plan.plainSecretKey || /^[a-z\d]+$/i.test(credentials.SecretAccessKey)) return credentials;
  }
  throw new UserError(`special-characters-workaround: none of ${PLAIN_KEY_TRIES} keys was free of them.`);
}

/** A session's credentials, renewed first if their end is near. */
export async function currentCredentials(sessionFile: string, caller: Caller): Promise<Credentials> {
  const { plan, credentials } = JSON.parse(readFileSync(sessionFile, 'utf8')) as Session;
  const remainingMs = (): number => Date.parse(credentials.Expiration) - Date.now();
  if (remainingMs() > RENEW_BEFORE_MS) return credentials;
  try {
    const renewed = await assumeRole(plan, caller);
    writePrivateFile(sessionFile, JSON.stringify({ plan, credentials: renewed } satisfies Session));
    return renewed;
  } catch (error) {
    // An outage need not stop the job while the old credentials are valid.
    if (remainingMs() > 60_000) return credentials;
    throw error;
  }
}
