// npm and pnpm start every lifecycle script through their `script-shell`. Ours notes each one, and runs it or holds
// it back. So the manager decides which scripts there are, in which order and with which variables.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { job, quoteWord, readJsonFile, removeTree } from '@pitcrew/toolkit';
import { type Call, type Plan, RUN_IT } from './hook.ts';

const VARIABLES = ['npm_config_script_shell', 'pnpm_config_script_shell'];

/** Disposal removes its files, which hold the scripts' variables. */
export interface ScriptShell extends Disposable {
  /** The variables that make a manager use it. */
  env: Record<string, string>;
  /** In the order in which they were made. */
  readCalls(): Call[];
}

/** @param corrections shell lines that give the scripts the variables of a plain install */
export function openScriptShell(plan: Plan, corrections: string[]): ScriptShell {
  const folder = job.makeTempDirectory('scripts');
  const calls = path.join(folder, 'calls');
  const program = path.join(folder, 'script-shell');
  const hook = [process.execPath, path.join(import.meta.dirname, 'script-shell.js'), folder].map(quoteWord);
  const lines = [
    '#!/bin/sh',
    // A manager that a script starts gets the usual shell.
    `unset ${VARIABLES.join(' ')}`,
    ...corrections,
    // The project's options are for its own Node.
    `NODE_OPTIONS= ${hook.join(' ')} "$NODE_OPTIONS" "$@" && exit 0`,
    `[ $? = ${RUN_IT} ] && exec sh "$@"`,
  ];
  mkdirSync(calls);
  writeFileSync(path.join(folder, 'plan.json'), JSON.stringify(plan));
  writeFileSync(program, `${lines.join('\n')}\n`, { mode: 0o755 });
  return {
    env: Object.fromEntries(VARIABLES.map((name) => [name, program])),
    readCalls: () =>
      readdirSync(calls)
        .map((name) => readJsonFile(path.join(calls, name)) as Call)
        .sort((a, b) => a.start - b.start),
    [Symbol.dispose]: () => removeTree(folder),
  };
}
