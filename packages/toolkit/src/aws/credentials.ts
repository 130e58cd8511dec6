import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { log, messageOf, orUndefined, readTextFile, run, splitWords, UserError } from '../index.ts';

export type AwsVariables = Record<string, string | undefined>;

export interface AwsKeys {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
  /** In milliseconds. Known only from a `credential_process`. */
  expiresAt?: number;
}

type Settings = Record<string, string | undefined>;

const PROCESS_TIMEOUT_MS = 60_000;

/**
 * What a login action leaves: keys in the variables, or a profile with keys or a `credential_process`.
 * @param profile is used in place of the keys in the variables
 * @internal
 */
export async function findCredentials(
  env: AwsVariables,
  profile?: string,
): Promise<{ keys?: AwsKeys; region?: string; endpoint?: string }> {
  const settings = readProfile(env, profile ?? (env.AWS_PROFILE || 'default'));
  const regions = [env.AWS_REGION, env.AWS_DEFAULT_REGION];
  const region = (profile ? [settings.region, ...regions] : [...regions, settings.region]).find(Boolean);

  let keys = profile ? undefined : keysOf(env.AWS_ACCESS_KEY_ID, env.AWS_SECRET_ACCESS_KEY, env.AWS_SESSION_TOKEN);
  // Beside a role, a profile's keys are only the way to that role.
  if (!settings.role_arn)
    keys ??= keysOf(settings.aws_access_key_id, settings.aws_secret_access_key, settings.aws_session_token);
  if (!keys && settings.credential_process) keys = await askProcess(settings.credential_process);
  // A short one is a test server's, and would be hidden all over the log.
  for (const secret of [keys?.secretAccessKey, keys?.sessionToken]) if (secret && secret.length >= 16) log.mask(secret);
  return { keys, region, endpoint: settings.endpoint_url };
}

function keysOf(accessKeyId?: string, secretAccessKey?: string, sessionToken?: string): AwsKeys | undefined {
  if (!accessKeyId || !secretAccessKey) return undefined;
  return { accessKeyId, secretAccessKey, sessionToken: sessionToken || undefined };
}

function readProfile(env: AwsVariables, name: string): Settings {
  const read = (variable: string, usual: string, headers: string[]): Settings => {
    const file = env[variable]?.replace(/^~(?=[\\/])/, homedir()) || path.join(homedir(), '.aws', usual);
    return existsSync(file) ? readSections(readTextFile(file), headers) : {};
  };
  const inConfig = name === 'default' ? ['default', 'profile default'] : [`profile ${name}`];
  return {
    ...read('AWS_CONFIG_FILE', 'config', inConfig),
    ...read('AWS_SHARED_CREDENTIALS_FILE', 'credentials', [name]),
  };
}

/** No INI library reads AWS's dialect, in which quotes and `#` inside a value are part of it. */
function readSections(text: string, headers: readonly string[]): Settings {
  const settings: Settings = {};
  let isWanted = false;
  for (const line of text.split(/[\r\n]+/)) {
    const header = /^\s*\[(.*?)\]/.exec(line)?.[1];
    if (header !== undefined) isWanted = headers.includes(header.replace(/["']/g, '').trim().replace(/\s+/, ' '));
    const [, key, value] = /^\s*(\w+)\s*=(.*)$/.exec(line) ?? [];
    if (isWanted && key) settings[key.toLowerCase()] = value?.trim();
  }
  return settings;
}

async function askProcess(line: string): Promise<AwsKeys> {
  let printed: string;
  try {
    const [command = '', ...args] = splitWords(line, process.platform === 'win32' ? /[\\'$]/ : /\$/);
    printed = (await run(command, args, { output: 'capture', timeoutMs: PROCESS_TIMEOUT_MS })).stdout;
  } catch (error) {
    throw new UserError(`the AWS profile's credential_process failed: ${messageOf(error)}`);
  }
  const reply = orUndefined(() => JSON.parse(printed) as Settings | null) ?? {};
  const keys = keysOf(reply.AccessKeyId, reply.SecretAccessKey, reply.SessionToken);
  if (!keys) throw new UserError("the AWS profile's credential_process printed no keys");
  return { ...keys, expiresAt: Date.parse(reply.Expiration ?? '') || undefined };
}
