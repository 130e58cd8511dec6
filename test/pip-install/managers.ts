import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { exec, provideTool, pythonTool } from '../support/tools.ts';

/** The manager alone in a folder, so that putting it on PATH does not change which Python is there. */
async function alone(name, version, ...others) {
  const tool = await pythonTool(name, [`${name}==${version}`, ...others]);
  const link = (folder) => {
    symlinkSync(path.join(tool.bin, name), path.join(folder, name));
  };
  return tool && provideTool(`${name}-launcher`, tool.folder, link);
}

export const launchers = {
  uv: await alone('uv', '0.13.8'),
  poetry: await alone('poetry', '2.5.1'),
  pdm: await alone('pdm', '2.29.4', 'hishel<2'),
  pipenv: await alone('pipenv', '2026.10.3'),
};

/** The folder of the interpreter itself, which starts much quicker than a version manager's shim. */
export const python =
  launchers.uv && path.dirname((await exec('python3', ['-c', 'import sys; print(sys.executable)'])).trim());
