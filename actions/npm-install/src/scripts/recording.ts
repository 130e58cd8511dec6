// The scripts that an install has held back, in a form that another job can run.
import { createCipheriv, createDecipheriv, hash, randomBytes } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Call, Stage } from './hook.ts';

/** The shell sets these. */
const SHELL_VARIABLES = ['PWD', 'OLDPWD', 'SHLVL', '_'];
/** What npm, pnpm and Corepack set. It follows from the key, which is not so for what a wrapper around them sets. */
const MANAGER_VARIABLES = ['INIT_CWD', 'NODE', 'NODE_ENV', 'NODE_OPTIONS', 'NODE_PATH', 'COLOR', 'EDITOR', 'TMPDIR'];
const MANAGER_PREFIX = /^(p?npm|corepack)_/i;
const CIPHER = 'aes-256-gcm';

export interface Script {
  stage: Stage;
  /** The package's name, or its folder if it has none. */
  name: string;
  event: string;
  directory: string;
  /** The arguments of `sh`. */
  args: string[];
  /** What the manager has changed in the environment. Null removes a variable. */
  env: Record<string, string | null>;
  /** What it has put in front of PATH. */
  pathPrefix?: string;
  /** The manager ran it beside the one before it. */
  isConcurrent: boolean;
}

/** @param jobEnv the variables of the job, as a `run:` step has them */
export function recordScripts(calls: readonly Call[], jobEnv: Record<string, string>): Script[] {
  let firstEnd = -Infinity;
  return calls.map(({ stage, directory, args, env, start, end }) => {
    // A manager that had not waited for any script of the batch does not need their results for this one.
    const isConcurrent = start < firstEnd;
    firstEnd = isConcurrent ? Math.min(firstEnd, end) : end;

    const { PATH: jobPath } = jobEnv;
    const pathPrefix = jobPath && env.PATH?.endsWith(jobPath) ? env.PATH.slice(0, -jobPath.length) : undefined;
    const ignored = pathPrefix === undefined ? SHELL_VARIABLES : [...SHELL_VARIABLES, 'PATH'];
    const names = Object.keys({ ...jobEnv, ...env }).filter((name) => !ignored.includes(name));
    // Our shell passes an empty one on as unset.
    const isBlankedOptions = (name: string): boolean => name === 'NODE_OPTIONS' && !env[name] && !jobEnv[name];
    const changed = names.filter((name) => env[name] !== jobEnv[name] && !isBlankedOptions(name));
    return {
      stage,
      name: env.npm_package_name || directory,
      event: env.npm_lifecycle_event ?? 'install',
      directory,
      args,
      env: Object.fromEntries(changed.map((name) => [name, env[name] ?? null])),
      pathPrefix,
      isConcurrent,
    };
  });
}

/** A variable of these scripts that another job may have to set differently. */
export function findForeignVariable(scripts: readonly Script[]): string | undefined {
  const variables = scripts.flatMap(({ env }) => Object.entries(env));
  const names = variables.filter(([, value]) => value !== null).map(([name]) => name);
  return names.find((name) => !MANAGER_VARIABLES.includes(name) && !MANAGER_PREFIX.test(name));
}

/**
 * The managers hand their settings to scripts as variables, and any setting may be a secret. So the cache gets the
 * scripts encrypted, with a key that only a job with the same settings has.
 */
export function sealScripts(scripts: readonly Script[], settings: unknown): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, deriveKey(settings), nonce);
  const content = Buffer.concat([cipher.update(gzipSync(JSON.stringify(scripts))), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), content]).toString('base64');
}

/** Throws if they were sealed with other settings. */
export function unsealScripts(sealed: string, settings: unknown): Script[] {
  const bytes = Buffer.from(sealed, 'base64');
  const decipher = createDecipheriv(CIPHER, deriveKey(settings), bytes.subarray(0, 12));
  decipher.setAuthTag(bytes.subarray(12, 28));
  const content = Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]);
  return JSON.parse(gunzipSync(content).toString()) as Script[];
}

function deriveKey(settings: unknown): Buffer {
  return hash('sha256', JSON.stringify(['pitcrew scripts', settings]), 'buffer');
}
