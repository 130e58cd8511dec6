// Members are named relative to the workspace, as actions/cache names them. To say where the home and an absolute path
// were, an archive starts with a comment that other tar programs skip.
import { homedir } from 'node:os';
import path from 'node:path';
import { job, orUndefined } from '../index.ts';
import { withSlashes } from './file-names.ts';

const FORMAT = 1;

/** The folders of the job that saved an entry, in the form of `portablePath`. */
export interface Layout {
  workspace: string;
  home: string;
}

/** A path that `path.posix` can work with on any system: `C:\a` becomes `/C:/a`. */
export function portablePath(file: string): string {
  return withSlashes(file).replace(/^(?=[A-Za-z]:(\/|$))/, '/');
}

export function describeLayout(): string {
  const layout: Layout = { workspace: portablePath(job.workspace), home: portablePath(homedir()) };
  return JSON.stringify({ pitcrew: FORMAT, ...layout });
}

/** Undefined for an entry of actions/cache, or of a release that wrote no layout. */
export function parseLayout(comment = ''): Layout | undefined {
  const fields = orUndefined(() => JSON.parse(comment) as Record<string, unknown> | null);
  const { pitcrew, workspace, home } = fields ?? {};
  const isAbsolute = (folder: unknown): folder is string => typeof folder === 'string' && path.posix.isAbsolute(folder);
  return pitcrew === FORMAT && isAbsolute(workspace) && isAbsolute(home) ? { workspace, home } : undefined;
}
