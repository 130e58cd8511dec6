import { existsSync } from 'node:fs';
import path from 'node:path';
import { cancellation, capture, UserError } from '@pitcrew/toolkit';

export interface Interpreter {
  /** With the build's date and compiler. */
  version: string;
  /** The interpreter itself, also when it was reached through a virtual environment or a shim. */
  executable: string;
  sitePackages: string[];
  prefix: string;
  /** The version that a new environment gets. */
  pip: string;
}

const DESCRIBE = `
import json, os, sys, sysconfig
try:
    import ensurepip
    pip = ensurepip.version()
except Exception:
    pip = ""
print(json.dumps({
    "version": sys.version,
    "executable": os.path.realpath(getattr(sys, "_base_executable", sys.executable)),
    "sitePackages": sorted({sysconfig.get_path("purelib"), sysconfig.get_path("platlib")}),
    "prefix": sys.prefix,
    "pip": pip,
}))`;

export async function describeInterpreter(python: string, cwd: string): Promise<Interpreter> {
  // -I keeps a json.py in the project from being imported, and -B leaves the environment as it is.
  const printed = await capture(python, ['-I', '-B', '-c', DESCRIBE], { cwd });
  return JSON.parse(printed.slice(printed.lastIndexOf('\n') + 1)) as Interpreter;
}

export async function findInterpreter(cwd: string): Promise<Interpreter> {
  for (const name of ['python', 'python3']) {
    const found = await describeInterpreter(name, cwd).catch(() => cancellation.throwIfAborted());
    if (found) return found;
  }
  throw new UserError('There is no working Python 3 on PATH. Add actions/setup-python before this step.');
}

export function programsIn(venv: string, platform = process.platform): string {
  return path.join(venv, platform === 'win32' ? 'Scripts' : 'bin');
}

export function programIn(venv: string, name: string, platform = process.platform): string {
  return path.join(programsIn(venv, platform), platform === 'win32' ? `${name}.exe` : name);
}

export function isVirtualEnvironment(folder: string | undefined): folder is string {
  return folder !== undefined && existsSync(path.join(folder, 'pyvenv.cfg'));
}
