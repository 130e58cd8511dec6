import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { quoteWord } from '@pitcrew/toolkit';
import { hookPath } from '../../hook-path.ts';
import { listWithHook } from '../command.ts';
import type { Context, Invocation, Runner } from '../runner.ts';
import { programsOf } from '../script.ts';
import { readGoEvents } from './go-events.ts';

// On the command line a package is its import path.
const MODULE_PATH_LENGTH = 60;

const eventsIn = (folder: string): string => path.join(folder, 'events.jsonl');

/** Puts a `go` on PATH that sees the arguments as the shell has expanded them. */
function withShim({ folder }: Context): Invocation {
  const programs = path.join(folder, 'bin');
  const start = [process.execPath, hookPath('go-shim.cjs')];
  mkdirSync(programs);
  writeFileSync(path.join(programs, 'go'), `#!/bin/sh\nexec ${start.map(quoteWord).join(' ')} "$@"\n`, { mode: 0o755 });
  if (process.platform === 'win32') writeFileSync(path.join(programs, 'go.cmd'), `@"${start.join('" "')}" %*\r\n`);
  return { args: [], programs, env: { PITCREW_GO_SHIM: programs, PITCREW_GO_EVENTS: eventsIn(folder) } };
}

// The unit is a package, named by its folder.
export const go: Runner = {
  defaultCommand: 'go test ./...',

  list: (context) => listWithHook(context, withShim(context)),

  argumentLength: (folder) => Buffer.byteLength(folder) + MODULE_PATH_LENGTH,

  prepare(context) {
    const words = programsOf(context.command, context.directory).flatMap((call) => call.words);
    const retries = words.some((word) => word.startsWith('--rerun-fails'));
    return { ...withShim(context), read: () => readGoEvents(eventsIn(context.folder), retries) };
  },
};
