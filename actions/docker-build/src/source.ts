import { statSync } from 'node:fs';
import path from 'node:path';
import { job, UserError } from '@pitcrew/toolkit';
import { checkEncoding } from './dockerfile.ts';
import type { Settings } from './interface.ts';

export interface Source {
  /** As buildx is given it. */
  context: string;
  /** Takes the place of the input `file`. */
  file?: string;
  /** The Dockerfile's path in the workspace or the job's repository, with forward slashes, if it is in either. */
  dockerfile?: string;
  /** The same for one Dockerfile and context at every commit, on every runner, checked out or not. */
  identity: string[];
}

const REMOTE = /^(\w+:\/\/|git@|github\.com\/)/;

function repositoryUrl(): string {
  return `${job.serverUrl}/${job.repository.owner}/${job.repository.repo}.git`;
}

export function isOwnRepository(context: string): boolean {
  return context.startsWith(`${repositoryUrl()}#`);
}

export function expandDefaultContext(text: string): string {
  const { GITHUB_REF: ref = '', GITHUB_SHA: sha } = process.env;
  // A pull request's merge commit is on no branch, so it is fetched by its ref.
  const revision = ref.startsWith('refs/pull/') ? ref : (sha ?? ref);
  return text.replace(/\{\{\s*defaultContext\s*\}\}/g, () => `${repositoryUrl()}#${revision}`);
}

export function findDockerfile(context: string, file: string | undefined): string | undefined {
  const candidates = file ? [file] : ['Dockerfile', 'dockerfile'].map((name) => path.join(context, name));
  return candidates.find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isDirectory() === false);
}

export function findSource({ context: given, file }: Pick<Settings, 'context' | 'file'>): Source {
  const context = expandDefaultContext(given ?? '{{defaultContext}}');
  if (REMOTE.test(context)) {
    const [, url = '', folder = ''] = /^([^#?]*)(?:[^:]*:(.*))?/.exec(context) ?? [];
    const dockerfile = path.posix.join(folder, file ?? 'Dockerfile');
    const inside = [path.posix.join(folder), dockerfile];
    if (!isOwnRepository(context)) return { context, identity: [url, ...inside] };
    const isInCommit = !file || !(path.isAbsolute(file) || REMOTE.test(file));
    return { context, dockerfile: isInCommit ? dockerfile : undefined, identity: inside };
  }

  if (!statSync(context, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`Input "context" is "${context}": there is no such folder. Is the repository checked out?`);
  }
  const portable = (name: string): string => path.relative(job.workspace, name).replaceAll(path.sep, '/') || '.';
  if (file && /^https?:\/\//.test(file)) return { context, identity: [portable(context), file] };
  const dockerfile = findDockerfile(context, file);
  if (!dockerfile) {
    throw new UserError(
      file
        ? `Input "file" is "${file}": there is no such file. It is relative to the workspace, not to the context.`
        : `Input "context" is "${context}": it holds no Dockerfile. Name one with the input "file".`,
    );
  }
  checkEncoding(dockerfile);
  const name = portable(dockerfile);
  return { context, dockerfile: name, identity: [portable(context), name] };
}
