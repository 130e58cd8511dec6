import { existsSync } from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '@pitcrew/toolkit';
import * as v from '@pitcrew/vendor/valibot';
import { parseDocument } from '@pitcrew/vendor/yaml';
import { openFile } from './files.ts';
import type { RepositoryReference } from './reference.ts';
import { findUses } from './uses.ts';

const LOCK_FILE = '.github/workflows/actions.lock';

const LOCK_SHAPE = v.object({
  workflows: v.nullish(v.record(v.string(), v.nullish(v.array(v.string()), [])), {}),
  dependencies: v.nullish(v.record(v.string(), v.object({ commit: v.optional(v.string()) })), {}),
});

/** GitHub's own lockfile for actions, which `gh actions-lock` writes. The runner takes the commits from it. */
export class ActionsLock {
  readonly #directory: string;
  /** The locked references of each workflow, and of each action of this repository that one of them uses. */
  readonly #byFile = new Map<string, Set<string>>();
  readonly #roots = new Set<string>();

  constructor(directory: string) {
    this.#directory = directory;
  }

  /** Whether the lock has the reference. Undefined for a file that is under no lock. */
  covers(file: string, { repository, ref }: RepositoryReference): boolean | undefined {
    // The command may run in a folder above the repository, or in one below its root.
    for (let root = path.dirname(this.#resolve(file)); !this.#roots.has(root); root = path.dirname(root)) {
      this.#read(root);
      this.#roots.add(root);
      if (existsSync(path.join(root, '.git'))) break;
    }
    return this.#byFile.get(this.#resolve(file))?.has(keyOf(`${repository}@${ref}`));
  }

  #resolve(file: string): string {
    return path.resolve(this.#directory, file);
  }

  #read(root: string): void {
    if (!existsSync(path.join(root, LOCK_FILE))) return;
    const { workflows, dependencies } = parseLock(openFile(root, LOCK_FILE).text);
    for (const [workflow, keys] of Object.entries(workflows)) {
      const locked = keys.filter((key) => dependencies[key]?.commit).map(keyOf);
      for (const file of withOwnActions(root, workflow)) {
        this.#byFile.set(file, new Set([...(this.#byFile.get(file) ?? []), ...locked]));
      }
    }
  }
}

function parseLock(text: string): v.InferOutput<typeof LOCK_SHAPE> {
  try {
    // A lone CR ends a line too, which the parser does not know.
    const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), { prettyErrors: false });
    if (document.errors[0]) throw document.errors[0];
    return v.parse(LOCK_SHAPE, document.toJS());
  } catch (error) {
    throw new UserError(`${LOCK_FILE} cannot be read (${messageOf(error)}). Run "gh actions-lock" to write it again.`);
  }
}

/** `owner/repo@ref`, with the name in lower case. The lock's first format adds `:sha1-…`. */
function keyOf(written: string): string {
  return written.replace(/:sha\d+-\w+$/, '').replace(/^[^@]+/, (name) => name.toLowerCase());
}

/** The workflow's file, and those of the actions that it reaches through `$/`. */
function withOwnActions(root: string, workflow: string): Set<string> {
  const files = new Set([path.join(root, workflow)]);
  for (const file of files) {
    if (!existsSync(file)) continue;
    for (const { value } of findUses(openFile(root, file).text, path.relative(root, file))) {
      if (!value.startsWith('$/')) continue;
      for (const name of ['action.yml', 'action.yaml']) files.add(path.join(root, value.slice(2), name));
    }
  }
  return files;
}
