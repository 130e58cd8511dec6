// `npm install -g`, `corepack enable` and `pip install` would change the user's own Node and Python.
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { quoteWord } from '@pitcrew/toolkit';
import { findPrograms, namesIn } from './programs.ts';

const VERSIONED_PYTHON = /^python3\.\d+$/;

export interface Redirection {
  env: { NPM_CONFIG_PREFIX: string };
  /** To go ahead of the user's PATH. */
  path: string[];
}

export function npmBinOf(prefix: string): string {
  return process.platform === 'win32' ? prefix : path.join(prefix, 'bin');
}

/** Sends global installs to folders under `tools`. */
export function redirectGlobalInstalls(tools: string, hostPath: string): Redirection {
  const prefix = path.join(tools, 'npm');
  // Volta would take a global install for itself.
  const env = { NPM_CONFIG_PREFIX: prefix, VOLTA_UNSAFE_GLOBAL: '1' };
  if (process.platform === 'win32') return { env, path: [npmBinOf(prefix)] };

  // npx fails if this is missing.
  mkdirSync(path.join(prefix, 'lib'), { recursive: true });
  const shims = path.join(tools, 'bin');
  mkdirSync(shims);
  // Corepack writes its shims beside the `corepack` that it finds on PATH.
  const [corepack] = findPrograms('corepack', hostPath);
  if (corepack) symlinkSync(realpathSync(corepack), path.join(shims, 'corepack'));

  const versioned = hostPath
    .split(path.delimiter)
    .flatMap((folder) => namesIn(folder).filter((name) => VERSIONED_PYTHON.test(name)));
  for (const name of new Set(['python3', ...versioned])) {
    const [python] = findPrograms(name, hostPath);
    if (python) writePythonShims(python, shims, path.join(tools, name), hostPath);
  }
  return { env, path: [npmBinOf(prefix), shims, path.join(tools, 'python3', 'bin')] };
}

/** On its first call, a shim makes a virtual environment that sees the user's packages. pip changes only that. */
function writePythonShims(python: string, shims: string, venv: string, hostPath: string): void {
  const [real, own] = [quoteWord(python), quoteWord(venv)];
  // Made aside, as two calls may come at once. With the job's PATH, pyenv's shim could call this one again.
  const create = `[ -e ${own}/pyvenv.cfg ] || {
  aside=$(mktemp -d ${own}.XXXXXX)
  PATH=${quoteWord(hostPath)} ${real} -m venv --system-site-packages --without-pip "$aside"/${path.basename(venv)} || exit
  mv "$aside"/${path.basename(venv)} ${quoteWord(path.dirname(venv))} 2>/dev/null
  rm -rf "$aside"
}`;
  const version = path.basename(python).slice('python'.length);
  for (const suffix of version === '3' ? ['', version] : [version]) {
    for (const [name, args] of Object.entries({ python: '"$@"', pip: '-m pip "$@"' })) {
      const script = `#!/bin/sh\n${create}\nexec ${own}/bin/python ${args}\n`;
      writeFileSync(path.join(shims, name + suffix), script, { mode: 0o755 });
    }
  }
}
