// Where a project without a lockfile has the dependencies that it needs to run.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { at } from '@pitcrew/install';
import { UserError } from '@pitcrew/toolkit';
import { findDeclaringFile, isInstallable, isLibrary } from './declared.ts';
import type { Settings } from './interface.ts';
import { findNestedFiles } from './locate.ts';
import type { Project } from './project.ts';
import { findBaseFile, isForTooling } from './requirement-files.ts';
import type { Selection } from './selection.ts';

export interface Base {
  files: string[];
  /** Whether the project itself is installed. */
  withProject: boolean;
}

export function chooseBase(project: Project, selection: Selection, settings: Settings): Base {
  const { directory, files, presentFiles, pyproject } = project;
  const isTested = isLibrary(project) && settings['test-dependencies'];
  if (settings.requirements.length > 0) return { files, withProject: isTested };
  if (files.length > 0) return { files, withProject: isLibrary(project) };

  const canInstall = isInstallable(project);
  const isDeclared = canInstall && findDeclaringFile(project) !== undefined;
  const baseFile = findBaseFile(directory, presentFiles);
  const hasOnlyEmptyFile = !baseFile && !isDeclared && presentFiles.includes('requirements.txt');
  if (baseFile === 'requirements.txt' || hasOnlyEmptyFile)
    return { files: ['requirements.txt'], withProject: isTested };
  if (isDeclared) return { files: [], withProject: true };

  // An application's [project] often holds only its name, and setuptools refuses to build most such folders.
  const hasEntry = Boolean(at(pyproject, 'project', 'scripts')) || existsSync(path.join(directory, 'src'));
  const withProject = isLibrary(project) || (canInstall && hasEntry);
  if (baseFile) return { files: [baseFile], withProject };
  if (isLibrary(project)) return { files: [], withProject };

  const ofUnknownUse = [...presentFiles, ...findNestedFiles(directory)].filter((file) => !isForTooling(file));
  if (ofUnknownUse.length === 1) return { files: ofUnknownUse, withProject };
  if (ofUnknownUse.length === 0 && canInstall) return { files: [], withProject: true };
  if (ofUnknownUse.length === 0 && presentFiles.length === 1) return { files: presentFiles, withProject };
  const hasGroups = selection.groups.length > 0 || settings.args?.some((word) => word.startsWith('--group'));
  if (selection.files.length > 0 || hasGroups) return { files: [], withProject: canInstall };

  const found = [...new Set([...presentFiles, ...ofUnknownUse])];
  const lack = canInstall ? 'a project that names dependencies' : 'a project to install';
  const others = found.length > 0 ? ` It has ${found.join(', ')}.` : '';
  const problem = `${directory} has neither a requirements.txt nor ${lack}.${others}`;
  throw new UserError(`${problem} Name the files with "requirements".`);
}
