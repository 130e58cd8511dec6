import { realpathSync } from 'node:fs';
import { Git } from '@pitcrew/git';
import { anyOf, cancellation, job, mapConcurrently, messageOf, UserError } from '@pitcrew/toolkit';
import { picomatch } from '@pitcrew/vendor/picomatch';
import { isOptOut } from './comments.ts';
import { applyRewrites, type Rewrite } from './edits.ts';
import { findFiles, openFile, type SourceFile } from './files.ts';
import { groupBy } from './group-by.ts';
import { judge } from './judge.ts';
import { ActionsLock } from './lock.ts';
import { parseReference, type Reference } from './reference.ts';
import { readRemote } from './remote.ts';
import type { PinReport } from './report.ts';
import type { UpdateRules } from './updates.ts';
import { findUses, type Use } from './uses.ts';
import type { Bump } from './versions.ts';
import type { Verdict } from './verdict.ts';

const MAY_BE_PRIVATE = anyOf(['not found', 'could not read Username', 'Authentication failed', /error: 40[134]/]);

export interface PinOptions {
  mode: 'check' | 'fix' | 'update';
  /** What `paths` and the reported file names are relative to. */
  directory: string;
  paths: readonly string[];
  /** Patterns of files, or of references such as `my-org/*`. */
  exclude: readonly string[];
  minAgeDays: number;
  maxBump: Bump;
  token?: string;
  /** Outside a job: prints no workflow commands. */
  silent?: boolean;
}

interface Entry extends Verdict {
  use: Use;
  reference: Reference;
  /** Its repository could not be read. */
  failed?: boolean;
}

interface Scanned {
  file: string;
  source: SourceFile;
  entries: Entry[];
}

const PARALLEL_REPOSITORIES = 12;
const DAY_MS = 86_400_000;

export async function pin(options: PinOptions): Promise<PinReport> {
  const isExcluded = matcher(options.exclude);
  const files = findFiles(options.directory, options.paths, isExcluded);
  const report: PinReport = { files: files.length, references: 0, problems: [], warnings: [], changes: [] };
  const orReport = <Result>(file: string, work: () => Result): Result[] => {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      report.problems.push({ file, message: error.message });
      return [];
    }
  };

  const lock = new ActionsLock(realpathSync(options.directory));
  const scanned = files.flatMap((file) => orReport(file, () => scan(options.directory, file, isExcluded, lock)));
  const entries = scanned.flatMap((file) => file.entries);
  report.references = entries.length;
  // Git runs outside the checkout, whose settings and credentials are for its own remote.
  await job.withTempDirectory('pin', (cwd) => judgeAll(entries, cwd, options));
  for (const file of scanned) orReport(file.file, () => settle(file, options.mode !== 'check', report));
  return report;
}

function matcher(patterns: readonly string[]): (name: string) => boolean {
  // A folder or a repository stands for all that is in it.
  const globs = patterns.map((pattern) => pattern.replace(/^\.\/|\/$/g, '')).filter(Boolean);
  return picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true, nocase: true, nonegate: true });
}

function scan(directory: string, file: string, isExcluded: (name: string) => boolean, lock: ActionsLock): Scanned {
  const source = openFile(directory, file);
  const entries = findUses(source.text, file)
    .filter(({ value }) => !isExcluded(value) && !isExcluded(value.replace(/@.*/, '')))
    .filter(({ comment }) => !isOptOut(comment?.text ?? ''))
    .map((use): Entry => {
      const reference = parseReference(use.value);
      const isLocked = reference.kind === 'repository' ? lock.covers(file, reference) : undefined;
      if (isLocked !== undefined) {
        // Any rewrite would leave the lock stale, and GitHub would refuse the workflow.
        const problem = isLocked ? undefined : `${use.value} is missing from actions.lock. Run "gh actions-lock".`;
        return { use, reference: { kind: 'pinned' }, problem };
      }
      if (reference.kind === 'unpinned-image') {
        return { use, reference, problem: `${use.value} has no digest. Append "@sha256:…" to it.` };
      }
      if (reference.kind !== 'malformed') return { use, reference };
      return { use, reference, problem: `${JSON.stringify(use.value)} is not of the form owner/repo[/path]@ref.` };
    });
  return { file, source, entries };
}

async function judgeAll(
  entries: Entry[],
  cwd: string,
  { mode, minAgeDays, maxBump, token, silent }: PinOptions,
): Promise<void> {
  const git = new Git({ cwd, token, silent });
  const notAfter = minAgeDays > 0 ? Date.now() - minAgeDays * DAY_MS : undefined;
  const update: UpdateRules | undefined = mode === 'update' ? { maxBump, notAfter } : undefined;
  const remote = entries.flatMap((entry) =>
    entry.reference.kind === 'repository' ? [{ entry, reference: entry.reference }] : [],
  );
  const groups = [...groupBy(remote, ({ reference }) => reference.repository.toLowerCase()).values()];

  await mapConcurrently(groups, PARALLEL_REPOSITORIES, async (group) => {
    const repository = group[0]?.reference.repository;
    try {
      const url = `${job.serverUrl.replace(/\/+$/, '')}/${repository}`;
      const refs = await readRemote(git, url).catch((error: unknown) => {
        if (!token || !messageOf(error).includes('error: 403')) throw error;
        // An organization with an IP allow list refuses the job's token even for what is public.
        return readRemote(new Git({ cwd, silent }), url).catch(() => Promise.reject(error as Error));
      });
      for (const { entry, reference } of group) {
        Object.assign(entry, await judge(reference, entry.use.comment?.text ?? '', refs, update));
      }
    } catch (error) {
      if (!(error instanceof UserError) || cancellation.aborted) throw error;
      const problem = `Cannot read ${repository}: ${explain(error)}`;
      for (const { entry } of group)
        Object.assign(entry, { problem, warning: undefined, rewrite: undefined, failed: true });
    }
  });
}

/** Git's error message, without the warnings before it. */
function explain({ message }: Error): string {
  const reason = /\b(?:fatal|error): (.+)/.exec(message)?.[1] ?? message;
  const isHidden = MAY_BE_PRIVATE.test(message);
  return isHidden ? `${reason}. If it is private, give a token that can read it, or exclude it.` : reason;
}

/** Writes the file if that is wanted, and adds its changes and remaining problems to the report. */
function settle({ file, source, entries }: Scanned, write: boolean, report: PinReport): void {
  const rewrites: [Use, Rewrite][] = [];
  // A file is fixed as a whole or not at all, so that an outage does not look like a finished job.
  const mayWrite = write && !entries.some(({ failed }) => failed);
  for (const { use, problem, warning, lasting, rewrite } of entries) {
    const place = { file, line: use.line, column: use.column };
    const advice = rewrite ? ` Write: ${spell(rewrite)}` : '';
    const isFixed = mayWrite && rewrite !== undefined && use.span !== undefined;
    if (isFixed && (rewrite.value !== use.value || use.comment)) rewrites.push([use, rewrite]);
    if (problem && !isFixed) report.problems.push({ ...place, message: problem + advice });
    if (warning && lasting) report.warnings.push({ ...place, message: warning });
    else if (warning && !isFixed) report.warnings.push({ ...place, message: warning + advice });
  }
  if (rewrites.length === 0) return;
  source.save(applyRewrites(source.text, rewrites));
  for (const [{ line, column, value }, rewrite] of rewrites) {
    report.changes.push({ file, line, column, from: value, to: spell(rewrite) });
  }
}

function spell({ value, label }: Rewrite): string {
  return label ? `${value} # ${label}` : value;
}
