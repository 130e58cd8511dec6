import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { WorkflowError } from '@pitcrew/local/runner';
import type { ArtifactStore } from '@pitcrew/local/services';
import { removeTree } from '@pitcrew/toolkit';
import { UsageError } from '../command.ts';
import { type Report, RESULT_FILE } from './report.ts';

const KEPT_RUNS = 10;
const MARKER = '.pitcrew-state';

/** The folder that holds a project's cache and runs. One process uses it at a time, as jobs have fixed paths in it. */
export class State {
  readonly folder: string;

  constructor(folder: string) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    this.folder = realpathSync(folder);
    if (readdirSync(folder).length > 0 && !existsSync(path.join(folder, MARKER))) {
      throw new UsageError(`--state: ${folder} holds other files. Name an empty or new folder.`);
    }
    writeFileSync(path.join(folder, MARKER), '');
    // It may be inside the project.
    writeFileSync(path.join(folder, '.gitignore'), '*\n');
    this.#lock();
    mkdirSync(path.join(folder, 'runs'), { recursive: true });
  }

  runFolder(id: string): string {
    return path.join(this.folder, 'runs', id);
  }

  /** An id for a new run. The oldest runs go, with their artifacts. */
  nextRun(artifacts: ArtifactStore): string {
    const ids = this.#runs();
    for (const runId of ids.slice(KEPT_RUNS - 1)) {
      for (const artifact of artifacts.list({ runId })) artifacts.delete(artifact);
      removeTree(this.runFolder(runId));
    }
    return String(Number(ids[0] ?? 0) + 1);
  }

  lastReport(file: string): Report | undefined {
    for (const id of this.#runs()) {
      const stored = path.join(this.runFolder(id), RESULT_FILE);
      const report = existsSync(stored) ? (JSON.parse(readFileSync(stored, 'utf8')) as Report) : undefined;
      if (report?.file === file && report.outcome !== 'skipped') return report;
    }
    return undefined;
  }

  /** Newest first. */
  #runs(): string[] {
    const ids = readdirSync(path.join(this.folder, 'runs')).filter((name) => /^\d+$/.test(name));
    return ids.sort((a, b) => Number(b) - Number(a));
  }

  #lock(): void {
    const file = path.join(this.folder, 'lock');
    const holder = existsSync(file) ? Number(readFileSync(file, 'utf8')) : 0;
    if (!isRunning(holder)) rmSync(file, { force: true });
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
    } catch {
      throw new WorkflowError(`Another run (process ${holder}) holds ${file}. Wait for it, or use --state.`);
    }
    process.on('exit', () => rmSync(file, { force: true }));
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}
