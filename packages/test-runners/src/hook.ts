import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Entry } from '@pitcrew/test-reports';
import { ask } from './command.ts';
import type { Context, Invocation, Request } from './runner.ts';

// A hook is a file that the test runner loads. It reads what to run from the file PITCREW_SELECTION, and appends
// entries, as lines of JSON, to PITCREW_RESULTS. With no selection it runs nothing, and gives an entry for each file.

/** Hooks are not bundled: they run in the user's Node or Python. This module and the bundles are equally deep. */
export function hookPath(name: string): string {
  return path.join(import.meta.dirname, '../../../packages/test-runners/src/hooks', name);
}

/** The variables that give a hook its task, and the reader of its results. */
export function connectHook(
  { directory, folder }: Context,
  request?: Request,
): { env: NodeJS.ProcessEnv; read: () => Entry[] } {
  const selection = path.join(folder, 'selection.json');
  const results = path.join(folder, 'results.jsonl');
  if (request) {
    const absolute = (file: string): string => path.resolve(directory, file);
    const byFile = (values: [string, unknown][]): object =>
      Object.fromEntries(values.map(([file, value]) => [absolute(file), value]));
    const task = {
      files: request.files.map(absolute),
      estimates: byFile(request.estimates),
      only: byFile(request.only),
      except: byFile(request.except),
      coverage: request.coverage,
    };
    writeFileSync(selection, JSON.stringify(task));
  }
  return {
    env: { PITCREW_SELECTION: request && selection, PITCREW_RESULTS: results },
    read() {
      const lines = existsSync(results) ? readFileSync(results, 'utf8').split('\n') : [];
      // What follows the last line end is empty, or was cut off by a crash.
      return lines.slice(0, -1).map((line) => JSON.parse(line) as Entry);
    },
  };
}

export async function listWithHook(context: Context, call: Omit<Invocation, 'read'>): Promise<string[]> {
  const { env, read } = connectHook(context);
  await ask(context, { ...call, env: { ...env, ...call.env } });
  return read().flatMap(({ file }) => file ?? []);
}
