import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineState, exportVariable, job, killTree, log, orUndefined, removeTree } from '@pitcrew/toolkit';

interface Changes {
  directory?: string;
  pid?: number;
  /** The value that each variable gets back. */
  variables: Record<string, string>;
}

const state = defineState<Changes>('footprint');

// In each login's private folder: a fingerprint of each variable that it has exported, one on each line.
const EXPORTED = 'exported';

function fingerprint(name: string, value = ''): string {
  return createHash('sha256').update(`${name}=${value}`).digest('hex');
}

/** Replaces the file in one go, as another program may be reading it. */
export function writePrivateFile(file: string, content: string): void {
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, content, { mode: 0o600 });
  renameSync(draft, file);
}

/** For `Footprint.export`: blanks those of the variables that are set. */
export function blanks(names: string[]): Record<string, undefined> {
  return Object.fromEntries(names.map((name) => [name, undefined]));
}

/** All that a login changes in the job. Each change is noted before it is made, so that a failed step is undone too. */
export class Footprint {
  readonly #changes: Changes = { variables: {} };
  readonly #cloud: string;
  readonly #exported: string[] = [];
  readonly #replaced = new Set<string>();

  constructor(cloud: string) {
    this.#cloud = cloud;
  }

  /** Those of the variables whose values a login to this cloud has exported. */
  fromLogins(names: string[]): string[] {
    const folders = (orUndefined(() => readdirSync(job.temp)) ?? []).filter((name) =>
      name.startsWith(`pitcrew-login-${this.#cloud}-`),
    );
    const exported = folders.flatMap(
      (folder) => orUndefined(() => readFileSync(join(job.temp, folder, EXPORTED), 'utf8'))?.split('\n') ?? [],
    );
    return names.filter((name) => exported.includes(fingerprint(name, process.env[name])));
  }

  /** Those of the variables that are set to another value, and not by a login to this cloud. */
  usersOwn(variables: Record<string, string | undefined>): string[] {
    const differing = Object.keys(variables).filter(
      (name) => process.env[name] && process.env[name] !== variables[name],
    );
    const fromLogins = this.fromLogins(differing);
    return differing.filter((name) => !fromLogins.includes(name));
  }

  /** A path in the login's private folder, outside the workspace. */
  path(name: string): string {
    if (!this.#changes.directory) {
      this.#changes.directory = job.makeTempDirectory(`login-${this.#cloud}`);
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
    for (const name of this.usersOwn(variables)) this.#replaced.add(name);
    // A variable that the user had already set still counts as the user's.
    const news = changed.filter(([name, value]) => value !== process.env[name]);
    this.#exported.push(...news.map(([name, value]) => fingerprint(name, value)));
    if (news.length > 0) this.write(EXPORTED, this.#exported.join('\n'));
    state.save(this.#changes);
    for (const [name, value] of changed) exportVariable(name, value ?? '');
  }

  /** Names the user's own variables that the exports have replaced or blanked. `advice` says how to keep them. */
  announce(advice: string): void {
    if (this.#replaced.size === 0) return;
    log.notice(`For the rest of the job, this login replaces your own ${[...this.#replaced].join(', ')}. ${advice}`);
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
  removeTree(directory);
}
