import { join } from 'node:path';
import { Footprint, shellWord, undoFootprint } from '@pitcrew/login';
import { log, UserError } from '@pitcrew/toolkit';
import { inStep } from '@pitcrew/toolkit/oidc';
import { shareWithCacheSteps } from './cache-steps.ts';
import { type AwsInputs, outputs } from './interface.ts';
import { accountOf, type Keys, planLogin, SESSION_VARIABLE } from './plan.ts';
import { hasProfile, provideProfile, readSharedFiles, reportHiddenChanges } from './profiles.ts';
import { assumeRole, type Session } from './session.ts';

// A runner on EKS or ECS has these, and some SDKs prefer them to a profile.
const MACHINE_IDENTITY = [
  'AWS_WEB_IDENTITY_TOKEN_FILE',
  'AWS_ROLE_ARN',
  'AWS_CONTAINER_CREDENTIALS_FULL_URI',
  'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
];

export async function main(inputs: AwsInputs): Promise<void> {
  const { refresh, 'aws-profile': named, 'output-env-credentials': isDefault = !named } = inputs;
  if (inputs['mask-aws-account-id']) log.mask(accountOf(inputs['role-to-assume']));
  if (refresh && !named && !isDefault) throw new UserError('"refresh" needs aws-profile or output-env-credentials.');
  checkAccount(inputs['role-to-assume'], inputs);
  const plan = planLogin(inputs, process.env);
  const profile = named ?? (refresh ? process.env.AWS_PROFILE || 'default' : undefined);
  const files = profile ? readSharedFiles() : undefined;
  if (named && files && !inputs['overwrite-aws-profile'] && hasProfile(files, named)) {
    throw new UserError(`The profile "${named}" exists. Choose another name, or set "overwrite-aws-profile: true".`);
  }

  const footprint = new Footprint('aws');
  if (inputs['unset-current-credentials'] && isDefault) exportKeys(footprint, undefined);
  failAfter(inputs['action-timeout-s']);
  const attempts = inputs['disable-retry'] ? 1 : inputs['retry-max-attempts'];
  const credentials = await assumeRole(plan, { ...inStep, attempts });
  const { AccessKeyId, SecretAccessKey, SessionToken, Expiration, Arn } = credentials;
  checkAccount(Arn, inputs);

  const { region } = plan;
  const sessionFile = refresh
    ? footprint.write('session.json', JSON.stringify({ plan, credentials } satisfies Session))
    : undefined;
  const keys = {
    aws_access_key_id: AccessKeyId,
    aws_secret_access_key: SecretAccessKey,
    aws_session_token: SessionToken,
  };
  const settingsFor = (session?: string): Record<string, string> => ({
    region,
    ...(session ? { credential_process: credentialProcess(session) } : keys),
  });
  if (profile && files) {
    const target = { name: profile, select: isDefault && named !== undefined };
    provideProfile(footprint, files, target, settingsFor(sessionFile));
  }
  const names = [...(named ? [named] : []), ...(isDefault ? ['default'] : [])];
  shareWithCacheSteps(names, sessionFile, settingsFor);
  if (isDefault) {
    exportKeys(footprint, refresh ? undefined : credentials, sessionFile);
    footprint.export({ AWS_REGION: region, AWS_DEFAULT_REGION: region });
    if (refresh) footprint.export(Object.fromEntries(MACHINE_IDENTITY.map((name) => [name, undefined])));
    if (!profile && process.env.AWS_PROFILE) log.warning('AWS_PROFILE is set, and some SDKs prefer it to this login.');
  }
  footprint.announce('With "aws-profile" it leaves your keys and your region alone.');

  outputs.set({ 'aws-account-id': accountOf(Arn), 'authenticated-arn': Arn, 'expires-at': Expiration });
  if (inputs['output-credentials']) {
    outputs.set({
      'aws-access-key-id': AccessKeyId,
      'aws-secret-access-key': SecretAccessKey,
      'aws-session-token': SessionToken,
      'aws-expiration': Expiration,
    });
  }
  const lasting = refresh ? 'refreshed as needed' : `until ${Expiration}`;
  log.info(`Logged in to AWS as ${Arn}${named ? ` in the profile ${named}` : ''}, ${lasting}.`);
}

export function post(): void {
  undoFootprint();
  reportHiddenChanges();
}

function checkAccount(arn: string, { 'allowed-account-ids': allowed }: AwsInputs): void {
  if (allowed.length === 0 || allowed.includes(accountOf(arn))) return;
  throw new UserError(`${arn} is not in allowed-account-ids (${allowed.join(', ')}). Nothing was exported.`);
}

function exportKeys(footprint: Footprint, keys: Keys | undefined, sessionFile?: string): void {
  footprint.exportSecrets({
    AWS_ACCESS_KEY_ID: keys?.AccessKeyId,
    AWS_SECRET_ACCESS_KEY: keys?.SecretAccessKey,
    AWS_SESSION_TOKEN: keys?.SessionToken,
    AWS_SECURITY_TOKEN: undefined,
  });
  footprint.export({ AWS_CREDENTIAL_EXPIRATION: undefined, [SESSION_VARIABLE]: sessionFile });
}

function credentialProcess(sessionFile: string): string {
  const words = [process.execPath, join(import.meta.dirname, 'credentials.js'), sessionFile];
  const quote = process.platform === 'win32' ? windowsWord : shellWord;
  // The Go SDK strips the quotes from a value that starts and ends with one, so a plain word comes last.
  return `${words.map(quote).join(' ')} get`;
}

function windowsWord(word: string): string {
  return /[\s&()^]/.test(word) ? `"${word}"` : word;
}

function failAfter(seconds: number | undefined): void {
  if (!seconds) return;
  setTimeout(() => {
    throw new UserError(`The login took longer than action-timeout-s (${seconds}).`);
  }, seconds * 1000);
}
