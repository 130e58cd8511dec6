// Which files a build took from the workspace that the commit does not have, or has with other content.
import { existsSync, lstatSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { Git } from '@pitcrew/git';
import { cancellation, log, messageOf, orUndefined } from '@pitcrew/toolkit';
import { splitStep } from '../buildx/steps.ts';
import { readOptions } from '../buildx/options.ts';
import { type Dockerignore, fromRoot, matcher, mayMatchInside } from './dockerignore.ts';

/** The paths that differ from the commit, those that Git ignores included. A new folder is listed as a whole. */
export async function listUncommitted(): Promise<string[]> {
  if (!existsSync('.git')) return [];
  try {
    const git = new Git();
    const status = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal', '--ignored'];
    const changed = await git.records(['--no-optional-locks', ...status]);
    // Docker's Git context fetches submodules, and actions/checkout by default does not.
    const submodules = existsSync('.gitmodules') ? await git.text(['submodule', 'status']) : '';
    const absent = submodules.match(/(?<=^-\w+ ).+/gm) ?? [];
    return [...changed.map((record) => record.slice('?? '.length).replace(/\/$/, '')), ...absent];
  } catch (error) {
    cancellation.throwIfAborted();
    log.info(`The workspace was not checked for uncommitted files: ${messageOf(error)}`);
    return [];
  }
}

/** The patterns that a step reads from the context, from the name that BuildKit gives it. */
export function sourcesOf(stepName: string): string[] {
  const { instruction, flags, rest } = splitStep(stepName);
  if (instruction === 'RUN') {
    const mounts = flags.filter((flag) => flag.startsWith('--mount=')).map((flag) => flag.slice('--mount='.length));
    return mounts
      .map(readOptions)
      .filter(({ type = 'bind', from }) => type === 'bind' && !from)
      .map(({ source, src }) => fromRoot(source ?? src ?? '.'));
  }
  if (!['COPY', 'ADD'].includes(instruction) || flags.some((flag) => flag.startsWith('--from='))) return [];
  const words = rest.startsWith('[') ? rest.slice(1, -1).split(',') : rest.split(/\s+/);
  return words.slice(0, -1).map((word) => fromRoot(word.trim().replaceAll('"', '')));
}

/** Those of `paths` that one of the `sources` takes in, in whole or in part. */
export function findEntering(paths: readonly string[], sources: readonly string[], ignore: Dockerignore): string[] {
  const matchers = sources.map((source) => (source === '' ? () => true : matcher(source)));
  function enters(file: string): boolean {
    const isRead = matchers.some((matches) => matches(file));
    if (isRead && !ignore.ignores(file)) return true;
    if (ignore.ignoresAllOf(file) || !(isRead || sources.some((source) => mayMatchInside(source, file)))) return false;
    const names = orUndefined(() => (lstatSync(file).isDirectory() ? readdirSync(file) : [])) ?? [];
    return names.some((name) => enters(path.posix.join(file, name)));
  }
  return paths.filter(enters);
}
