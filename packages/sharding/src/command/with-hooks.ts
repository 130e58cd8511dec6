import { rm } from 'node:fs/promises';
import path from 'node:path';
import { messageOf, type ProcessResult } from '@pitcrew/toolkit';
import { type Command, runCommand } from './shell.ts';
import { HiddenFiles } from './hidden-files.ts';
import { installHooks } from './hook-folder.ts';
import type { Question, Settings, Share, StartQuestion } from './protocol.ts';
import { answerQuestions } from './questions.ts';
import { readRecords, type Recorded } from './records.ts';

/** Decides what each runner that the command starts is to run. */
export interface Dealer {
  /** Whether a runner has been given a part of its tests. */
  readonly hasDealtPart: boolean;
  /** @param hasFailure says whether a test has failed so far */
  deal(question: StartQuestion, hasFailure: () => Promise<boolean>): Promise<Share> | Share;
}

export interface HookedRun {
  process: ProcessResult;
  recorded: Map<string, Recorded>;
  /** The reports that were hidden, and are back. */
  reports: string[];
  /** Why a runner was left alone, or why the result cannot be trusted. */
  escaped: string[];
  doubt: string | undefined;
}

/** Why a task runner might store this start's result. */
function findCacher({ env }: StartQuestion, isTurboUncached: boolean): string | undefined {
  if (env.TURBO_HASH && !isTurboUncached) return 'Turborepo';
  return env.NX_TASK_HASH && env.NX_SKIP_NX_CACHE !== 'true' ? 'Nx' : undefined;
}

/** Runs the command as it is, with the hooks in its environment. */
export async function runWithHooks(command: Command, settings: Settings, dealer: Dealer): Promise<HookedRun> {
  const { folder, directory } = command;
  const hidden = new HiddenFiles(path.join(folder, 'hidden'), directory);
  const shares = new Map<string, Share>();
  const escaped: string[] = [];
  let isTurboUncached = false;
  let doubt: string | undefined;

  async function hasFailure(): Promise<boolean> {
    const all = [...(await readRecords(folder, directory)).values()];
    return all.some(({ entries }) => entries.some((entry) => entry.kind === 'case' && entry.status === 'failed'));
  }

  async function share(question: StartQuestion): Promise<Share | undefined> {
    const cacher = settings.mayNarrow && findCacher(question, isTurboUncached);
    if (cacher) {
      escaped.push(`${cacher} could store a part of the tests in ${question.root} as the pass of them all`);
      return undefined;
    }
    if (!shares.has(question.id)) shares.set(question.id, await dealer.deal(question, hasFailure));
    return shares.get(question.id);
  }

  function hide(paths: string[]): void {
    try {
      if (dealer.hasDealtPart) hidden.hide(paths);
    } catch (error) {
      doubt ??= `the report of a part could not be hidden (${messageOf(error)})`;
    }
  }

  function answer(question: Question): unknown {
    if (question.kind === 'start') return share(question);
    if (question.kind === 'isPart') return dealer.hasDealtPart;
    if (question.kind === 'hide') hide(question.paths);
    else isTurboUncached = true;
    return undefined;
  }

  const env = await installHooks(command, settings);
  const running = runCommand(command, { env, capturesOutput: settings.isListing });
  try {
    await answerQuestions(folder, running, answer);
    const process = await running;
    return { process, recorded: await readRecords(folder, directory), reports: hidden.paths, escaped, doubt };
  } finally {
    hidden.restore();
    // The hooks themselves stay, for a server that the command has left running. On Windows that may hold a file open.
    const removals = ['answers', 'records', 'hidden'].map((name) => rm(path.join(folder, name), { recursive: true }));
    await Promise.allSettled(removals);
  }
}
