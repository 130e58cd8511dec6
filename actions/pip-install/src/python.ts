import { existsSync, globSync } from 'node:fs';
import path from 'node:path';
import { cancellation, capture, job, messageOf, UserError } from '@pitcrew/toolkit';
import { which } from '@pitcrew/vendor/io';
import { satisfies } from '@pitcrew/vendor/pep440';

export interface Interpreter {
  /** With the build's date and compiler. */
  version: string;
  /** Such as `3.13.1`. */
  release: string;
  /** Such as `Python 3.13.1` or `pypy 3.11.9`. */
  title: string;
  /** How to ask uv for it, such as `cpython@3.13`. */
  uvRequest: string;
  /** The interpreter itself, also when it was reached through a virtual environment or a shim. */
  executable: string;
  sitePackages: string[];
  prefix: string;
  /** The version that a new environment gets. */
  pip: string;
}

const DESCRIBE = `
import json, os, platform, sys, sysconfig
try:
    import ensurepip
    pip = ensurepip.version()
except Exception:
    pip = ""
name, release = sys.implementation.name, platform.python_version().rstrip("+")
threads = "t" if sysconfig.get_config_var("Py_GIL_DISABLED") else ""
print(json.dumps({
    "version": sys.version,
    "release": release,
    "title": "%s %s%s" % ("Python" if name == "cpython" else name, release, threads),
    "uvRequest": "%s@%d.%d%s" % (name, sys.version_info[0], sys.version_info[1], threads),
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

/** The interpreter that the input `python` names. */
export async function namedInterpreter(python: string): Promise<Interpreter> {
  try {
    return await describeInterpreter(python, job.workspace);
  } catch (error) {
    cancellation.throwIfAborted();
    const reason = messageOf(error).replace(/\.$/, '');
    throw new UserError(`Input "python" is "${python}": expected the path or name of a Python 3 program (${reason}).`);
  }
}

/** A Python of the machine that satisfies the specifier: one of the runner's tool cache, or one on PATH. */
export async function findOtherInterpreter(specifier: string, cwd: string): Promise<Interpreter | undefined> {
  const toolCache = process.env.RUNNER_TOOL_CACHE ?? '';
  const cached = toolCache ? globSync('Python/3.*/*/{bin/python3,python.exe}', { cwd: toolCache }).sort() : [];
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = await Promise.all(folders.map((folder) => which(path.resolve(folder, 'python3'))));
  for (const python of [...cached.map((file) => path.join(toolCache, file)), ...onPath.filter(Boolean)]) {
    const found = await describeInterpreter(python, cwd).catch(() => cancellation.throwIfAborted());
    // Debian's Python makes no environment without a further package.
    if (found?.pip && satisfies(found.release, specifier)) return found;
  }
  return undefined;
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
