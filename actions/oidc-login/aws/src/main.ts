import { join } from 'node:path';
import { blanks, Footprint, shellWord, undoFootprint } from '@pitcrew/login';
import { log, UserError } from '@pitcrew/toolkit';
import { inStep } from '@pitcrew/toolkit/oidc';
import { shareWithCacheSteps } from './cache-steps.ts';
import { type AwsInputs, outputs } from './interface.ts';
import { accountOf, type Keys, planLogin, SESSION_VARIABLE } from './plan.ts';
import { provideProfile, readSharedFiles, reportHiddenChanges } from './profiles.ts';
import { assumeRole, type Session } from './session.ts';
import { BORROWED_VARIABLE, chooseTarget, isDefaultLogin } from './target.ts';

// Some SDKs prefer each of these to a profile: other names for the keys, and the identity of a runner on EKS or ECS.
const OTHER_KEYS = ['AWS_ACCESS_KEY', 'AWS_SECRET_KEY', 'AMAZON_ACCESS_KEY_ID', 'AMAZON_SECRET_ACCESS_KEY'];
const MACHINE_IDENTITY = [
  'AWS_WEB_IDENTITY_TOKEN_FILE',
  'AWS_ROLE_ARN',
  'AWS_CONTAINER_CREDENTIALS_FULL_URI',
  'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
];

export async function main(inputs: AwsInputs): Promise<void> {
  const { refresh, 'aws-profile': named, 'output-env-credentials': exportsVariables = !named } = inputs;
  const isDefault = isDefaultLogin(inputs, process.env);
  if (inputs['mask-aws-account-id']) log.mask(accountOf(inputs['role-to-assume']));
  if (refresh && !named && !isDefault) throw new UserError('"refresh" needs aws-profile or output-env-credentials.');
  checkAccount(inputs['role-to-assume'], inputs);
  const plan = planLogin(inputs, process.env);
  const target = chooseTarget(inputs, process.env, readSharedFiles);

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
  if (target) provideProfile(footprint, readSharedFiles(), target, settingsFor(sessionFile));
  const names = [...(named ? [named] : []), ...(isDefault ? ['default'] : [])];
  shareWithCacheSteps(names, sessionFile, settingsFor);
  if (isDefault) {
    const inVariables = exportsVariables && !refresh;
    exportKeys(footprint, inVariables ? credentials : undefined, sessionFile);
    if (!inVariables) {
      footprint.exportSecrets(blanks(OTHER_KEYS));
      footprint.export(blanks(MACHINE_IDENTITY));
    }
    footprint.export({ [BORROWED_VARIABLE]: target?.select && !named ? target.name : undefined });
  }
  if (exportsVariables) footprint.export({ AWS_REGION: region, AWS_DEFAULT_REGION: region });
  footprint.announce('To keep them, use "aws-profile" with "output-env-credentials: false".');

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
