import { job, log, networkTimeoutMs, type ProcessResult, run, type RunOptions } from '@pitcrew/toolkit';
import { mentionOldGit } from './version.ts';

export interface GitOptions {
  /** The workspace by default. */
  cwd?: string;
  /** Sent to `GITHUB_SERVER_URL` only, in place of the credentials that the checkout has stored. */
  token?: string;
  /** Configuration for every call, as with `git -c`. */
  settings?: readonly Setting[];
  /** For use outside a job: writes no workflow commands, and so masks nothing. */
  silent?: boolean;
}

type Setting = [key: string, value: string];

type CallOptions = Pick<RunOptions, 'env' | 'input' | 'timeoutMs' | 'check'>;

/** Git in one folder. It never prompts, prints its messages in English, and aborts a stalled transfer. */
export class Git {
  readonly cwd: string;
  readonly #env: NodeJS.ProcessEnv;
  readonly #silent: boolean;

  constructor({ cwd = job.workspace, token, settings = [], silent = false }: GitOptions = {}) {
    this.cwd = cwd;
    this.#silent = silent;
    const all: Setting[] = [
      // In a container job the workspace belongs to another user.
      ['safe.directory', job.workspace],
      ['safe.directory', cwd],
      ['http.lowSpeedLimit', '1'],
      ['http.lowSpeedTime', String(stallSeconds())],
      ...settings,
      ...(token ? authorization(token, silent) : []),
    ];
    this.#env = { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', LC_ALL: 'C', ...asVariables(all) };
  }

  /** Captures the output. A failure throws a `ProcessError` with git's message, unless `check` is false. */
  async run(args: readonly string[], options: CallOptions = {}): Promise<ProcessResult> {
    if (!this.#silent) log.debug(`git ${args.join(' ')}`);
    const env = { ...this.#env, ...options.env };
    let result: ProcessResult | undefined;
    try {
      result = await run('git', args, { ...options, cwd: this.cwd, env, output: 'capture' });
      return result;
    } finally {
      if (!result?.ok) await mentionOldGit((advice) => (this.#silent ? console.error(advice) : log.warning(advice)));
    }
  }

  /** What it prints, without the last line end. */
  async text(args: readonly string[], options?: CallOptions): Promise<string> {
    return (await this.run(args, options)).stdout.replace(/\n$/, '');
  }

  /** The NUL-terminated records that a command prints when `args` has `-z`. */
  async records(args: readonly string[], options?: CallOptions): Promise<string[]> {
    return (await this.run(args, options)).stdout.split('\0').slice(0, -1);
  }

  /** The commit that a revision names here, if any. Tags are peeled, and the text cannot act as an option. */
  async commit(revision: string): Promise<string | undefined> {
    const args = ['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`];
    // A partial clone would otherwise fetch a missing commit by itself, with all its history.
    const { ok, stdout } = await this.run(args, { check: false, env: { GIT_NO_LAZY_FETCH: '1' } });
    return ok ? stdout.trim() : undefined;
  }
}

/** Longer by default than for other calls, as a server may take that long to prepare a large pack. */
function stallSeconds(): number {
  return Number(process.env.PITCREW_NETWORK_TIMEOUT) > 0 ? Math.ceil(networkTimeoutMs() / 1000) : 60;
}

function authorization(token: string, silent: boolean): Setting[] {
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
  if (!silent) log.mask(credentials);
  const key = `http.${new URL(job.serverUrl).origin}/.extraheader`;
  // The empty value drops the header that actions/checkout has stored: GitHub refuses a request with two.
  return [
    [key, ''],
    [key, `AUTHORIZATION: basic ${credentials}`],
  ];
}

/** Settings in the environment stay off the command line and off the disk. Those of the job are kept. */
function asVariables(settings: readonly Setting[]): NodeJS.ProcessEnv {
  let count = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const variables: NodeJS.ProcessEnv = {};
  for (const [key, value] of settings) {
    variables[`GIT_CONFIG_KEY_${count}`] = key;
    variables[`GIT_CONFIG_VALUE_${count}`] = value;
    count++;
  }
  return { ...variables, GIT_CONFIG_COUNT: String(count) };
}
