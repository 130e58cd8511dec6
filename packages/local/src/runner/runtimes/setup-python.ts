import { existsSync } from 'node:fs';
import path from 'node:path';
import { semver } from '@pitcrew/vendor/semver';
import { WorkflowError } from '../errors.ts';
import type { MockAction } from '../job/options.ts';
import { installPython } from './python-copy.ts';
import { describePython, findPythons, fits, type Python, pythonVersionsIn } from './pythons.ts';
import { readVersionFile } from './version-file.ts';

/** Several versions all go on PATH, and the last is the default. */
function versionsAskedFor(inputs: Record<string, string>, workspace: string): string[] {
  const given = (inputs['python-version'] ?? '').split('\n').flatMap((line) => line.trim() || []);
  if (given.length > 0) return given;
  const file =
    inputs['python-version-file'] || (existsSync(path.join(workspace, '.python-version')) && '.python-version');
  return file ? pythonVersionsIn(readVersionFile(workspace, file)) : [];
}

/** In place of actions/setup-python: the job gets its own copy of the newest installed Python that fits. */
export function setupPython(): MockAction {
  let installed: Promise<Python[]> | undefined;

  return async ({ inputs, folders, env, outputs, addPath, log, reportDifference }) => {
    const versions = versionsAskedFor(inputs, folders.workspace);
    for (const asked of versions.length > 0 ? versions : [undefined]) {
      if (asked) installed ??= findPythons();
      const fitting = asked ? ((await installed) ?? []).filter((one) => fits(one, asked)) : [];
      const [best] = fitting.sort((a, b) => semver.rcompare(a.version, b.version));
      const python = best ?? (await describePython(process.platform === 'win32' ? 'python' : 'python3'));
      if (!python) throw new WorkflowError('There is no Python on this machine.');
      if (asked && !best) {
        log(`Python ${asked} is not installed. "uv python install" or "pyenv install" can add it.`);
        reportDifference(`Python ${python.version} in place of ${asked}`);
      }

      const kind = python.implementation === 'cpython' ? 'Python' : python.implementation;
      const folder = path.join(folders.toolCache, kind, python.version + (python.isFreeThreaded ? 't' : ''));
      const program = await installPython(python, folder, env);
      if (inputs['update-environment'] !== 'false') addPath(path.dirname(program));
      log(`Using Python ${python.version}, from ${python.prefix}.`);
      Object.assign(outputs, { 'python-version': python.version, 'python-path': program });
    }
  };
}
