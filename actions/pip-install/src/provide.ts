import { copyFileSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { provideTool } from '@pitcrew/install';
import { addPath, cancellation, capture, run } from '@pitcrew/toolkit';
import type { Context } from './managers/manager.ts';
import { findInterpreter, programIn } from './python.ts';

/**
 * Makes sure that the manager is on PATH, in this step and later ones, and gives its version.
 * @param wanted a specifier such as `==2.1.0`, used only if it has to be installed
 */
export async function provideManager({ project, settings, credentials }: Context, wanted = ''): Promise<string> {
  const { manager, directory } = project;
  const version = async (): Promise<string | undefined> =>
    /\d+(\.\w+)+/.exec(await capture(manager, ['--version'], { cwd: directory }))?.[0];
  const present = await version().catch(() => cancellation.throwIfAborted());
  if (present) return present;

  const { executable, version: python } = await findInterpreter(directory);
  const install = async (folder: string): Promise<void> => {
    await run(executable, ['-m', 'venv', folder]);
    await run(programIn(folder, 'python'), ['-m', 'pip', 'install', '--quiet', '--no-cache-dir', manager + wanted]);
    // Alone in a folder, so that the tool's own Python does not get onto PATH with it.
    const program = programIn(folder, manager);
    mkdirSync(path.join(folder, 'launcher'));
    copyFileSync(program, path.join(folder, 'launcher', path.basename(program)));
  };
  const tool = { ecosystem: 'pip', manager, wanted, identity: [executable, python], credentials, install } as const;
  addPath(path.join(await provideTool(tool, settings), 'launcher'));
  return (await version()) ?? '';
}
