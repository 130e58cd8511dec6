import { install, prepareCache, report } from '@pitcrew/install';
import { addPath, exportVariable, log } from '@pitcrew/toolkit';
import { describeInstallation } from './installation.ts';
import { outputs, type Settings } from './interface.ts';
import { readProject } from './project.ts';
import { findInterpreter, type Interpreter, isVirtualEnvironment, namedInterpreter, programsIn } from './python.ts';

export async function main(given: Settings): Promise<void> {
  prepareCache(given);
  const project = readProject(given);
  const python = given.python === undefined ? undefined : await namedInterpreter(given.python);
  const jobPython = python ? Promise.resolve(python) : findInterpreter(project.directory);
  const ofJob = jobPython.catch(() => undefined);
  const { installation, environment, settings } = await describeInstallation({
    project,
    settings: given,
    python,
    jobPython,
  });
  const [outcome, expected] = await Promise.all([install(installation, settings), ofJob]);

  // Poetry can be set to install into the interpreter itself.
  const venv = isVirtualEnvironment(environment.folder) ? environment.folder : undefined;
  if (venv) {
    addPath(programsIn(venv));
    exportVariable('VIRTUAL_ENV', venv);
  }
  if (python) holdUvTo(python);

  const used = await environment.interpreter();
  if (expected && used.title !== expected.title) {
    const advice = python ? '' : ' To use that one, set "python: python".';
    const choice = `${project.manager} chose ${used.title} for the environment`;
    log.warning(`${choice}, but the job's is ${expected.title}.${advice}`);
  }
  outputs.set({ ...report([{ ...outcome, version: `${outcome.version} on ${used.title}` }]), 'venv-path': venv });
}

/** `uv run` would replace an environment that does not fit .python-version. The other managers use the active one. */
function holdUvTo({ uvRequest }: Interpreter): void {
  const previous = process.env.UV_PYTHON;
  const change = previous && previous !== uvRequest ? `, and no longer ${previous}` : '';
  log.info(`UV_PYTHON is ${uvRequest} for later steps${change}.`);
  // Not its path, which would make `uv pip install` ignore the active environment.
  exportVariable('UV_PYTHON', uvRequest);
}
