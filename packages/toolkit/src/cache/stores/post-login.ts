// A post step saves after later steps may have changed or removed the job's AWS login.
import path from 'node:path';
import { type AwsVariables, waitForLogin } from '../../aws/index.ts';
import { defineState, log, removeTree } from '../../index.ts';
import { Bucket } from './bucket.ts';
import { ownStore } from './store.ts';

const kept = defineState<{ variables: AwsVariables; folder: string }>('aws-login');

const KEYS = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN'];

function bucket(): Bucket | undefined {
  const objects = ownStore()?.objects;
  return objects instanceof Bucket ? objects : undefined;
}

/** For the main step of an action that saves in its post step. It does nothing unless the cache is in a bucket. */
export function keepStoreLogin(): void {
  if (!bucket()) return;
  const variables = Object.fromEntries(Object.entries(process.env).filter(([name]) => name.startsWith('AWS_')));
  for (const name of KEYS.slice(1)) if ((variables[name]?.length ?? 0) >= 16) log.mask(variables[name] ?? '');
  kept.save({ variables, folder: waitForLogin() });
}

/** For its post step: `save` can use the main step's login, the job's current one, or that of a later oidc-login/aws. */
export async function withStoreLogin(save: () => Promise<unknown>): Promise<void> {
  const { variables, folder } = kept.load() ?? {};
  if (!variables || !folder) {
    await save();
    return;
  }
  try {
    const blanks = Object.fromEntries([...KEYS, 'AWS_PROFILE'].map((name) => [name, undefined]));
    const file = path.join(folder, 'credentials');
    const fromLaterLogin = { ...process.env, ...blanks, AWS_CONFIG_FILE: file, AWS_SHARED_CREDENTIALS_FILE: file };
    const client = bucket()?.client;
    if (client) client.sources = [variables, process.env, fromLaterLogin];
    await save();
  } finally {
    removeTree(folder);
  }
}
