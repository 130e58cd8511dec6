import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isOnPath, quoteWord } from '@pitcrew/toolkit';
import { hookPath } from '../hook-path.ts';
import { type Command, findShell, searchPath } from './shell.ts';
import type { Settings } from './protocol.ts';
import { additionsFor, setHooks } from '../hooks/environment.cjs';

/** Programs that lead to a runner, and that a script may start with its own NODE_OPTIONS or PYTHONPATH. */
const SHIMMED = ['node', 'go', 'python', 'python3', 'pytest', 'coverage', 'django-admin', 'uv', 'poetry', 'tox', 'nox'];

async function writeShims(folder: string, searched: string): Promise<void> {
  const { options, folders } = additionsFor(folder);
  const [shell] = await findShell();
  // dash would drop variables with odd names. With -p, bash reads no start-up file.
  const interpreter = shell === 'sh' || process.platform === 'win32' ? '/bin/sh' : `${shell} -p`;
  const body = readFileSync(hookPath('shim.sh'), 'utf8');
  const go = [process.execPath, hookPath('go.cjs'), folder];
  // A script that looks whether a program is installed must not find a shim of it.
  for (const name of SHIMMED.filter((one) => isOnPath(one, searched))) {
    const values = {
      name,
      folder,
      node: process.execPath,
      go: hookPath('go.cjs'),
      option: options.NODE_OPTIONS,
      python: folders.PYTHONPATH,
      delimiter: path.delimiter,
    };
    const settings = Object.entries(values).map(([key, value]) => `pitcrew_${key}=${quoteWord(value)}\n`);
    writeFileSync(path.join(folders.PATH, name), `#!${interpreter}\n${settings.join('')}${body}`, { mode: 0o755 });
    if (name === 'go' && process.platform === 'win32') {
      writeFileSync(path.join(folders.PATH, 'go.cmd'), `@"${go.join('" "')}" %*\r\n`);
    }
  }
}

/** Fills the folder as protocol.ts describes, and returns the variables that load the hooks. */
export async function installHooks({ folder, directory }: Command, settings: Settings): Promise<NodeJS.ProcessEnv> {
  for (const name of ['questions', 'answers', 'records', 'bin']) mkdirSync(path.join(folder, name));
  writeFileSync(path.join(folder, 'settings.json'), JSON.stringify(settings));
  // A Node that is too old for a hook, or may not read it, goes on without.
  const preload = `try { require(${JSON.stringify(hookPath('preload.cjs'))})(__dirname); } catch (error) {}\n`;
  writeFileSync(path.join(folder, 'preload.cjs'), preload);
  // Copied, because they find the folder from their own path.
  cpSync(hookPath('python'), path.join(folder, 'python'), { recursive: true });
  copyFileSync(hookPath('rspec-hook.rb'), path.join(folder, 'rspec-hook.rb'));

  const { NODE_OPTIONS, SPEC_OPTS, PYTHONPATH } = process.env;
  const env = { NODE_OPTIONS, SPEC_OPTS, PYTHONPATH, PATH: searchPath(directory) };
  await writeShims(folder, env.PATH);
  setHooks(env, folder, true);
  // These would store a part of the tests as the pass of them all. Turborepo has a hook.
  return settings.mayNarrow ? { ...env, NX_SKIP_NX_CACHE: 'true', WIREIT_CACHE: 'none', MOON_CACHE: 'read' } : env;
}
