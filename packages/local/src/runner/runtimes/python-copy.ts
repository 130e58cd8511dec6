// A job's own installation of a Python, as in a hosted runner's tool cache: it starts with pip alone, and is no virtual
// environment, so `pip install` and `uv pip install --system` both go into it.
import { copyFileSync, cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { anyOf, quoteWord, removeTree, sequenceOf } from '@pitcrew/toolkit';
import { namesIn } from '../machine/programs.ts';
import { capture } from '../remote/git.ts';
import type { Python } from './pythons.ts';

const IS_WINDOWS = process.platform === 'win32';
/** What ensurepip installs: pip, and before Python 3.12 setuptools. */
const BUNDLED_NAMES = ['pip', 'setuptools', 'pkg_resources', '_distutils_hack', 'distutils-precedence.pth'];
const BUNDLED = sequenceOf([/^/, anyOf(BUNDLED_NAMES), /-|$/]);
const NOT_LINKED = ['site-packages', 'dist-packages', 'EXTERNALLY-MANAGED', '__pycache__'];
const CHECK = 'import os, pip, ssl, sysconfig; print(os.path.dirname(sysconfig.get_path("scripts")))';

/** Returns the path of its `python`. Where a copy does not work, as for Debian's own Python, it is a virtual environment. */
export async function installPython(python: Python, folder: string, env: Record<string, string>): Promise<string> {
  const program = path.join(folder, IS_WINDOWS ? 'Scripts/python.exe' : 'bin/python');
  if (existsSync(program)) return program;
  if (!IS_WINDOWS && existsSync(path.join(python.stdlib, 'site-packages/pip'))) {
    layOut(python, folder);
    if ((await capture(program, ['-c', CHECK], { env }).catch(() => '')) === folder) return program;
    removeTree(folder);
  }
  const venv = (...flags: string[]): Promise<string> =>
    capture(python.executable, ['-m', 'venv', ...flags, folder], { env });
  // Debian's Python cannot install pip without a further package.
  await venv().catch(() => venv('--without-pip'));
  return program;
}

/** Python takes the folder around its program for its home, if that has a standard library. Links to one will do. */
function layOut({ executable, version, prefix, stdlib }: Python, folder: string): void {
  const [bin, ownStdlib] = [path.join(folder, 'bin'), path.join(folder, 'lib', path.basename(stdlib))];
  for (const made of [bin, path.join(ownStdlib, 'site-packages')]) mkdirSync(made, { recursive: true });
  const link = (from: string, to: string, isWanted: (name: string) => boolean): void => {
    for (const name of namesIn(from).filter(isWanted)) symlinkSync(path.join(from, name), path.join(to, name));
  };
  link(stdlib, ownStdlib, (name) => !NOT_LINKED.includes(name));
  link(path.dirname(stdlib), path.dirname(ownStdlib), (name) => /^(lib|tcl|tk)/.test(name));
  // The headers, for building extensions.
  mkdirSync(path.join(folder, 'include'));
  link(path.join(prefix, 'include'), path.join(folder, 'include'), (name) => name.startsWith('py'));
  for (const name of namesIn(path.join(stdlib, 'site-packages')).filter((one) => BUNDLED.test(one))) {
    const [from, to] = [stdlib, ownStdlib].map((parent) => path.join(parent, 'site-packages', name)) as [
      string,
      string,
    ];
    cpSync(from, to, { recursive: true, preserveTimestamps: true });
  }

  const [major, minor] = version.split('.');
  const program = path.join(bin, `python${major}.${minor}`);
  copyFileSync(executable, program);
  for (const suffix of ['', major]) symlinkSync(path.basename(program), path.join(bin, `python${suffix}`));
  for (const suffix of ['', major, `${major}.${minor}`]) {
    writeFileSync(path.join(bin, `pip${suffix}`), `#!/bin/sh\nexec ${quoteWord(program)} -m pip "$@"\n`, {
      mode: 0o755,
    });
  }
}
