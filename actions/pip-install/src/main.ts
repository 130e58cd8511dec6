import { install, prepareCache, report } from '@pitcrew/install';
import { addPath, exportVariable } from '@pitcrew/toolkit';
import { describeInstallation } from './installation.ts';
import { outputs, type Settings } from './interface.ts';
import { readProject } from './project.ts';
import { isVirtualEnvironment, programsIn } from './python.ts';

export async function main(settings: Settings): Promise<void> {
  prepareCache(settings);
  const { installation, environment } = await describeInstallation(readProject(settings), settings);
  const outcome = await install(installation, settings);

  // Poetry can be set to install into the interpreter itself.
  const venv = isVirtualEnvironment(environment.folder) ? environment.folder : undefined;
  if (venv) {
    addPath(programsIn(venv));
    exportVariable('VIRTUAL_ENV', venv);
  }
  outputs.set({ ...report([outcome]), 'venv-path': venv });
}
