import { join } from 'node:path';
import { Footprint, inStep } from '@pitcrew/login';
import { log, UserError } from '@pitcrew/toolkit';
import { type AwsInputs, outputs } from './interface.ts';
import { accountOf, type Keys, planLogin, SESSION_VARIABLE } from './plan.ts';
import { hasProfile, provideProfile, readSharedFiles } from './profiles.ts';
import { assumeRole, type Session } from './session.ts';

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

  const footprint = new Footprint();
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
  if (profile && files) {
    const keys = {
      aws_access_key_id: AccessKeyId,
      aws_secret_access_key: SecretAccessKey,
      aws_session_token: SessionToken,
    };
    const target = { name: profile, select: isDefault && named !== undefined };
    provideProfile(footprint, files, target, {
      config: { region, ...(sessionFile && { credential_process: credentialProcess(sessionFile) }) },
      credentials: sessionFile ? {} : keys,
    });
  }
  if (isDefault) {
    exportKeys(footprint, refresh ? undefined : credentials, sessionFile);
    footprint.export({ AWS_REGION: region, AWS_DEFAULT_REGION: region });
    // A runner on EKS has these, and they would win over a profile.
    if (refresh) footprint.export({ AWS_WEB_IDENTITY_TOKEN_FILE: undefined, AWS_ROLE_ARN: undefined });
    if (!profile && process.env.AWS_PROFILE) log.warning('AWS_PROFILE is set, and some SDKs prefer it to this login.');
  }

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
  return words.map((word) => `"${word}"`).join(' ');
}

function failAfter(seconds: number | undefined): void {
  if (!seconds) return;
  setTimeout(() => {
    throw new UserError(`The login took longer than action-timeout-s (${seconds}).`);
  }, seconds * 1000);
}
