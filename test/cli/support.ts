import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFiles } from '@pitcrew/local/testing';
import { COMPILE_CACHE, root, sandbox } from '../support/index.ts';

export const COMMAND = [
  process.execPath,
  `--import=${pathToFileURL(path.join(root, 'scripts/json-imports.ts'))}`,
  path.join(root, 'packages/local/src/cli/bin.ts'),
];

/** A project folder with `files`, and a function that runs the command from source in it. */
export async function project(files = {}) {
  const { directory } = await sandbox();
  const folder = path.join(directory, 'project');
  writeFiles(folder, { '.keep': '', ...files });
  const env = {
    ...process.env,
    XDG_CACHE_HOME: directory,
    ...COMPILE_CACHE,
  };

  /** `onOutput` gets all that has been printed so far, and the process. */
  async function pitcrew(args, { onOutput, env: more, wrap = (words) => words } = {}) {
    const words = args.split(' ').filter(Boolean);
    if (/^(run|action) /.test(args)) words.push('--git-server', directory);
    const [program, ...rest] = wrap([...COMMAND, ...words]);
    const child = spawn(program, rest, { cwd: folder, env: { ...env, ...more }, stdio: ['ignore', 'pipe', 'pipe'] });
    const printed = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        printed[name] += text;
        onOutput?.(printed.stdout, child);
      });
    }
    const [status] = await once(child, 'close');
    return { status, ...printed };
  }
  return { directory, folder, pitcrew };
}
