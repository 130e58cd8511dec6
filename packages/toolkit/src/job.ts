import { existsSync, mkdirSync, mkdtempSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { UserError } from './errors.ts';
import { removeTree } from './files.ts';
import { readJsonFile } from './text.ts';

/** What the runner says about the current job. */
export const job = {
  get workspace(): string {
    return process.env.GITHUB_WORKSPACE || process.cwd();
  },
  /** Emptied by the runner after each job. */
  get temp(): string {
    return process.env.RUNNER_TEMP || tmpdir();
  },
  get repository(): { owner: string; repo: string } {
    const [owner = '', repo = ''] = (process.env.GITHUB_REPOSITORY ?? '').split('/');
    return { owner, repo };
  },
  get serverUrl(): string {
    return process.env.GITHUB_SERVER_URL || 'https://github.com';
  },
  get eventName(): string {
    return process.env.GITHUB_EVENT_NAME ?? '';
  },
  get ref(): string {
    return process.env.GITHUB_REF ?? '';
  },
  /** Undefined if the event does not name it. */
  get defaultBranch(): string | undefined {
    return job.event<{ repository: { default_branch?: string } }>().repository?.default_branch;
  },
  /** False if the event does not say. */
  get isPrivateRepository(): boolean {
    return job.event<{ repository: { private?: boolean } }>().repository?.private === true;
  },
  /** The refs whose cache entries the job can read, best first: its own, its base branch and the default branch. */
  get readableRefs(): string[] {
    const branches = [process.env.GITHUB_BASE_REF, job.defaultBranch].filter(Boolean);
    return [...new Set([job.ref, ...branches.map((branch) => `refs/heads/${branch}`)])];
  },
  /** The event's payload. Which fields it has depends on the event, so all are optional. */
  event<Payload>(): Partial<Payload> {
    const file = process.env.GITHUB_EVENT_PATH;
    return file && existsSync(file) ? (readJsonFile(file) as Partial<Payload>) : {};
  },
  /** The absolute path of the folder that the input `working-directory` names. Links in it are not resolved. */
  workingDirectory(given = '.'): string {
    const folder = resolve(job.workspace, given);
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
    throw new UserError(`Input "working-directory" is "${given}": there is no such folder.`);
  },
  /** A new private folder outside the workspace. */
  makeTempDirectory(purpose: string): string {
    mkdirSync(job.temp, { recursive: true });
    return mkdtempSync(join(job.temp, `pitcrew-${purpose}-`));
  },
  /** Gives `work` such a folder, and removes it afterwards. */
  async withTempDirectory<Result>(purpose: string, work: (folder: string) => Promise<Result>): Promise<Result> {
    const folder = job.makeTempDirectory(purpose);
    try {
      return await work(folder);
    } finally {
      removeTree(folder);
    }
  },
};
