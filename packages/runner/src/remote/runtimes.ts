import { existsSync } from 'node:fs';
import path from 'node:path';
import { WorkflowError } from '../errors.ts';
import type { StandIn } from '../job/options.ts';
import { capture } from './git.ts';

type Call = Parameters<StandIn>[0];

function announce({ inputs, folders, log }: Call, runtime: 'node' | 'python', found: string): void {
  const [version, file] = [inputs[`${runtime}-version`], inputs[`${runtime}-version-file`]];
  if (!version && file && !existsSync(path.resolve(folders.workspace, file))) {
    throw new WorkflowError(`The ${runtime} version file ${file} does not exist.`);
  }
  const asked = version || file ? ` The step asks for ${version || `the version in ${file}`}.` : '';
  log(`Using this machine's ${found} in place of actions/setup-${runtime}.${asked}`);
}

export const setupNode: StandIn = async (call) => {
  const { env, signal, outputs, addPath } = call;
  const version = await capture('node', ['--version'], { env, signal }).catch(() => {
    addPath(path.dirname(process.execPath));
    return process.version;
  });
  announce(call, 'node', `Node ${version}`);
  outputs['node-version'] = version;
};

/** The job gets a virtual environment, so that its `pip install` leaves this machine's Python alone. */
export const setupPython: StandIn = async (call) => {
  const { env, signal, folders, outputs, addPath } = call;
  const isWindows = process.platform === 'win32';
  const python = (...args: string[]): Promise<string> =>
    capture(isWindows ? 'python' : 'python3', args, { env, signal });
  const version = (await python('--version')).replace(/^Python /, '');
  announce(call, 'python', `Python ${version}`);
  const venv = path.join(folders.toolCache, 'Python', version);
  // Debian's Python cannot install pip without a further package.
  if (!existsSync(venv)) await python('-m', 'venv', venv).catch(() => python('-m', 'venv', '--without-pip', venv));
  const bin = path.join(venv, isWindows ? 'Scripts' : 'bin');
  addPath(bin);
  outputs['python-version'] = version;
  outputs['python-path'] = path.join(bin, isWindows ? 'python.exe' : 'python');
};
