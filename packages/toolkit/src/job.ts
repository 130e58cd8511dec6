import { existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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
  /** The event's payload. Which fields it has depends on the event, so all are optional. */
  event<Payload>(): Partial<Payload> {
    const file = process.env.GITHUB_EVENT_PATH;
    return file && existsSync(file) ? (readJsonFile(file) as Partial<Payload>) : {};
  },
  /** A new private folder outside the workspace. */
  makeTempDirectory(purpose: string): string {
    mkdirSync(job.temp, { recursive: true });
    return mkdtempSync(join(job.temp, `pitcrew-${purpose}-`));
  },
};
