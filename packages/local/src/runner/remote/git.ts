import { execFile, type ExecFileOptions } from 'node:child_process';
import { devNull } from 'node:os';
import { WorkflowError } from '../errors.ts';

type Options = Pick<ExecFileOptions, 'cwd' | 'env' | 'signal' | 'timeout'> & { input?: string };

/** What a program prints, less the last line end. A failure is a WorkflowError with what the program said. */
export function capture(command: string, args: string[], options: Options): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      command,
      args,
      { ...options, encoding: 'utf8', maxBuffer: 2 ** 28 },
      (error, stdout, stderr) => {
        if (!error) return resolve(stdout.replace(/\r?\n$/, ''));
        const missing = error.code === 'ENOENT' && `${command} is not installed.`;
        const late = error.killed && `${command} did not finish in time.`;
        reject(new WorkflowError(missing || late || stderr.trim() || stdout.trim() || error.message));
      },
    );
    // A program that ends early reports its own error.
    child.stdin?.on('error', () => undefined).end(options.input);
  });
}

// A git hook that starts the runner has these set, and they would send every call to the user's repository.
const NO_REPOSITORY = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

/** Runs git with the user's settings and credentials, but with no hooks and no prompts. */
export function git(cwd: string, args: string[], options: Options = {}): Promise<string> {
  const env = { ...process.env, ...NO_REPOSITORY, GIT_TERMINAL_PROMPT: '0', ...options.env };
  return capture('git', ['-c', `core.hooksPath=${devNull}`, ...args], { ...options, cwd, env });
}

/** Runs git without the user's settings, as on a hosted runner: `core.autocrlf` would change the files that it writes. */
export function plainGit(cwd: string, args: string[], options: Options = {}): Promise<string> {
  const noSettings = {
    GIT_CONFIG_GLOBAL: devNull,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_COUNT: '0',
    GIT_CONFIG_PARAMETERS: undefined,
  };
  const env = { ...noSettings, GIT_TEMPLATE_DIR: undefined, ...options.env };
  return git(cwd, ['-c', `core.attributesFile=${devNull}`, ...args], { ...options, env });
}

/** Undefined when git fails or prints nothing. */
export async function askGit(cwd: string, args: string[]): Promise<string | undefined> {
  return (await git(cwd, args).catch(() => '')) || undefined;
}

/** The full name and the commit of a ref in a remote repository. A tag goes before a branch of the same name. */
export async function findRemoteRef(cwd: string, url: string, name: string): Promise<{ ref: string; sha: string }> {
  const candidates = [name, `refs/tags/${name}`, `refs/heads/${name}`];
  const patterns = candidates.flatMap((ref) => [ref, `${ref}^{}`]);
  const listing = await git(cwd, ['ls-remote', '--', url, ...patterns], { timeout: 30_000 });
  const commits = new Map(listing.split('\n').map((line) => line.split('\t').reverse() as [string, string]));
  for (const ref of candidates) {
    const sha = commits.get(`${ref}^{}`) ?? commits.get(ref);
    if (sha) return { ref, sha };
  }
  throw new UnknownRefError(`There is no branch or tag "${name}".`);
}

export class UnknownRefError extends WorkflowError {}

export function isCommitId(text: string): boolean {
  return /^[0-9a-f]{40}$/i.test(text);
}
