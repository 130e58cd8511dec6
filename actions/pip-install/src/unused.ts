import path from 'node:path';
import { log } from '@pitcrew/toolkit';
import { globSync } from '@pitcrew/vendor/tinyglobby';
import { findDeclaringFile } from './declared.ts';
import { LOCKFILES } from './lockfile.ts';
import type { Project } from './project.ts';
import type { Requirements } from './requirements.ts';

const OTHER_FILES = [...Object.values(LOCKFILES), 'pylock*.toml', 'Pipfile', 'requirements*.lock', 'environment.y*ml'];

/** Says which dependency files the install reads, if the project has others too. Returns those that it reads. */
export function reportUnusedFiles(project: Project, requirements: Requirements | undefined): string[] {
  const { directory, lockfile, manager, presentFiles } = project;
  const read = lockfile ? [lockfile.file] : (requirements?.files ?? []);
  const used = read.map((file) => path.relative(directory, file).replaceAll(path.sep, '/'));
  const declaring = lockfile ? undefined : findDeclaringFile(project);
  if (requirements?.local.includes(directory)) used.push(declaring ?? 'the project itself');

  const present = [...globSync(OTHER_FILES, { cwd: directory }), ...presentFiles, ...(declaring ? [declaring] : [])];
  const unused = present.filter((file) => !used.includes(file) && !(file === 'Pipfile' && manager === 'pipenv'));
  if (unused.length > 0) log.info(`Installing from ${used.join(', ') || 'groups'}. Not used: ${unused.join(', ')}.`);
  return used;
}
