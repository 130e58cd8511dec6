// The Pythons that are installed on this machine.
import { homedir } from 'node:os';
import path from 'node:path';
import { satisfies } from '@pitcrew/vendor/pep440';
import { semver } from '@pitcrew/vendor/semver';
import { namesIn } from '../machine/programs.ts';
import { capture } from '../remote/git.ts';

export interface Python {
  /** Outside any virtual environment. */
  executable: string;
  version: string;
  implementation: string;
  isFreeThreaded: boolean;
  prefix: string;
  stdlib: string;
}

const DESCRIBE = `import json, os, platform, sys, sysconfig
print(json.dumps({
  "executable": os.path.realpath(getattr(sys, "_base_executable", sys.executable)),
  "version": "%d.%d.%d" % sys.version_info[:3],
  "implementation": platform.python_implementation().lower(),
  "isFreeThreaded": bool(sysconfig.get_config_var("Py_GIL_DISABLED")),
  "prefix": getattr(sys, "base_prefix", sys.prefix),
  "stdlib": os.path.dirname(os.__file__),
}))`;
const PROGRAM = /^(python|pypy)(3(\.\d+t?)?)?(\.exe)?$/;

/** Undefined if it does not start, as a shim of pyenv for a version that is not chosen. */
export async function describePython(program: string, env = process.env): Promise<Python | undefined> {
  try {
    return JSON.parse(await capture(program, ['-E', '-c', DESCRIBE], { env, timeout: 30_000 })) as Python;
  } catch {
    return undefined;
  }
}

/** Those of pyenv and uv, and those on PATH. */
export async function findPythons(
  { PYENV_ROOT, UV_PYTHON_INSTALL_DIR, XDG_DATA_HOME, PATH = '' } = process.env,
): Promise<Python[]> {
  const pyenv = PYENV_ROOT ?? path.join(homedir(), '.pyenv');
  const uv = UV_PYTHON_INSTALL_DIR ?? path.join(XDG_DATA_HOME ?? path.join(homedir(), '.local/share'), 'uv/python');
  const managed = [path.join(pyenv, 'versions'), uv].flatMap((parent) =>
    namesIn(parent).map((name) => path.join(parent, name, 'bin/python')),
  );
  // pyenv's shims are slow, and lead to the same.
  const onPath = [...new Set(PATH.split(path.delimiter))]
    .filter((folder) => !folder.startsWith(pyenv))
    .flatMap((folder) => namesIn(folder).flatMap((name) => (PROGRAM.test(name) ? path.join(folder, name) : [])));
  const found = await Promise.all([...managed, ...onPath].map((program) => describePython(program)));
  return found.filter((python) => python !== undefined);
}

/** @param asked as for actions/setup-python: `3.12`, `3.x`, `3.13t`, `pypy3.10`, a range, or a PEP 440 specifier */
export function fits({ version, implementation, isFreeThreaded }: Python, asked: string): boolean {
  const [, kind = 'cpython', range = '', threaded] =
    /^(?:([a-z]*py)-?)?(.*?)(t)?(?:-dev|-v[\d.x]+)?$/.exec(asked) ?? [];
  if (kind !== implementation || Boolean(threaded) !== isFreeThreaded) return false;
  if (semver.validRange(range) && !range.includes('~=')) return semver.satisfies(version, range);
  return satisfies(version, range);
}

/** The versions in a .python-version, .tool-versions, Pipfile or pyproject.toml. The default is last. */
export function pythonVersionsIn(text: string): string[] {
  const setting = /^(?:requires-python|python(?:_full)?(?:_version)?)\s*=\s*["']([^"']+)/m.exec(text)?.[1];
  const named = setting ?? /^python[ \t]+([^\s=]+)/m.exec(text)?.[1];
  return named ? [named] : (text.match(/^(?:\d|pypy)[\w.-]*/gm) ?? []).slice(0, 1);
}
