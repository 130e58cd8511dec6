import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineState, exportVariable, job, killTree, log } from '@pitcrew/toolkit';

interface Changes {
  directory?: string;
  pid?: number;
  /** The value that each variable gets back. */
  variables: Record<string, string>;
}

const state = defineState<Changes>('footprint');

/** Replaces the file in one go, as another program may be reading it. */
export function writePrivateFile(file: string, content: string): void {
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, content, { mode: 0o600 });
  renameSync(draft, file);
}

/** All that a login changes in the job. Each change is noted before it is made, so that a failed step is undone too. */
export class Footprint {
  readonly #changes: Changes = { variables: {} };

  /** A path in the login's private folder, outside the workspace. */
  path(name: string): string {
    if (!this.#changes.directory) {
      this.#changes.directory = job.makeTempDirectory('login');
      state.save(this.#changes);
    }
    return join(this.#changes.directory, name);
  }

  write(name: string, content: string): string {
    const file = this.path(name);
    writePrivateFile(file, content);
    return file;
  }

  /**
   * `undefined` blanks a variable that is set. The runner cannot unset one, so `defaults` gives the value to leave
   * behind where a blank would not mean the same as none.
   */
  export(variables: Record<string, string | undefined>, defaults: Record<string, string> = {}): void {
    const changed = Object.entries(variables).filter(([name, value]) => value !== undefined || process.env[name]);
    for (const [name] of changed) this.#changes.variables[name] ??= process.env[name] || (defaults[name] ?? '');
    state.save(this.#changes);
    for (const [name, value] of changed) exportVariable(name, value ?? '');
  }

  /** Also masks the values that they replace: the machine's own are not masked yet, and putting them back would show them. */
  exportSecrets(variables: Record<string, string | undefined>): void {
    for (const [name, value] of Object.entries(variables)) {
      const previous = process.env[name] ?? '';
      if (previous.length >= 16 && previous !== value) log.mask(previous);
    }
    this.export(variables);
  }

  /** A process that leads its own group, and runs for as long as the private folder exists. */
  own(pid: number | undefined): void {
    this.#changes.pid = pid;
    state.save(this.#changes);
  }
}

/** For the post step. */
export function undoFootprint(): void {
  const { directory, pid, variables = {} } = state.load() ?? {};
  for (const [name, value] of Object.entries(variables)) exportVariable(name, value);
  if (!directory || !existsSync(directory)) return;
  killTree(pid, 'SIGKILL');
  rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
}
