import path from 'node:path';
import { divide, findDeclaredOrder, findFirstShard, type Selection, selectionOf, shortDigest } from '@pitcrew/sharding';
import { findFiles, relativeTo } from '@pitcrew/sharding/reports';
import { RUNNERS, toUnits } from '@pitcrew/sharding/runners';
import type { Dealer, Share, StartQuestion } from '@pitcrew/sharding/command';
import { log, plural } from '@pitcrew/toolkit';
import type { LiveStart } from './round.ts';
import type { Task } from './task.ts';

/** What one call of the command is for. */
export interface Purpose {
  /** Runs the tests of all shards, and leaves every rule to the runners. */
  isWhole?: boolean;
  /** By the `call` of a start, the files that need not run again. */
  passed?: Map<string, string[]>;
  /** Files that the plan cuts, and that run whole all the same. */
  uncut?: string[];
  /** Runs only the tests in quarantine, of these files. */
  apart?: string[];
}

type DealerTask = Pick<Task, 'plan' | 'index' | 'directory' | 'quarantine'>;

const all = (files: string[]): Selection => ({ files, estimates: [], only: [], except: [] });

/** Gives each start of a runner this shard's share of the files that it has found. */
export class ShardDealer implements Dealer {
  /** By the id that the hook has chosen. */
  readonly starts = new Map<string, LiveStart>();
  readonly unplanned = new Set<string>();
  /** Why starts were not divided, as sentences. */
  readonly notes: string[] = [];
  hasDealtPart = false;
  /** The variables that say what has started each runner. */
  readonly callers: StartQuestion['env'][] = [];
  readonly #task: DealerTask;
  readonly #purpose: Purpose;

  constructor(task: DealerTask, purpose: Purpose) {
    this.#task = task;
    this.#purpose = purpose;
  }

  async deal(question: StartQuestion, hasFailure: () => Promise<boolean>): Promise<Share> {
    const { directory, plan, index } = this.#task;
    const { runner, env, indivisible, isWrapper, isIsolated, takesWholeFiles = false } = question;
    const root = relativeTo(directory, question.root);
    const found = this.#keepMatched(question);
    const key = shortDigest([runner, root, found]);
    this.callers.push(env);

    // What a command runs after a failure, as `gotestsum --rerun-fails` does, no other shard would run.
    const isFollowUp = this.#mayFollowUp(found, question) && (await hasFailure());
    const isExclusive = isFollowUp || env.PITCREW_UNDIVIDED !== undefined;
    const isOwn = this.#purpose.isWhole || isExclusive || findFirstShard(root, plan.shards.length) === index - 1;
    const isDivided = !this.#purpose.isWhole && !isExclusive && !indivisible;
    const selection = isDivided ? this.#divide(root, found, runner === 'pytest') : all(isOwn ? found : []);

    const call = this.#nameCall(key, question.args);
    const { apart, passed } = this.#purpose;
    const reused = new Set(isDivided ? passed?.get(call) : []);
    const quarantine = this.#findQuarantine(selection.files.filter((file) => !reused.has(file)));
    const given = selection.files.filter((file) => {
      if (apart) return apart.includes(file) && quarantine.has(file);
      return !reused.has(file) && !(takesWholeFiles && quarantine.has(file));
    });
    this.starts.set(question.id, {
      key,
      call,
      runner,
      root,
      found,
      files: selection.files,
      isExclusive: isExclusive || undefined,
      isCacheable: Boolean(env.TURBO_HASH) || undefined,
      given,
      reused: selection.files.filter((file) => reused.has(file)),
      heldBack: [...quarantine.keys()],
      takesWholeFiles,
      isIsolated,
      isFollowUp,
      dealtAt: Date.now(),
    });

    const title = RUNNERS[runner].title + (root === '.' ? '' : ` in ${root}`);
    if (indivisible && !this.#purpose.isWhole && !isExclusive) {
      const note = `One shard runs all tests${root === '.' ? '' : ` of ${root}`}, because ${indivisible}.`;
      log.info(note);
      this.notes.push(note);
    }
    if (runner !== 'other' && !isWrapper)
      log.info(`${title} has ${plural(found.length, 'file')}, and runs ${given.length} here.`);

    const isPart = isDivided || !isOwn || (apart !== undefined && !isWrapper);
    this.hasDealtPart ||= isPart;
    return {
      files: given.map((file) => path.resolve(directory, file)),
      isPart,
      estimates: this.#byPath(selection.estimates),
      only: this.#byPath(selection.only),
      except: this.#byPath(selection.except),
      quarantine: this.#byPath(takesWholeFiles ? [] : [...quarantine]),
      isApart: apart !== undefined,
    };
  }

  /** The runner's files without those that the input "files" leaves out, relative and sorted. */
  #keepMatched({ found, always = [] }: StartQuestion): string[] {
    const { plan, directory } = this.#task;
    const relative = (file: string): string => relativeTo(directory, file);
    const files = [...new Set(found.map(relative))].sort();
    if (plan.patterns.length === 0) return files;
    // The command may have generated tests by now.
    const matched = findFiles(plan.patterns, directory);
    const packages = toUnits(matched.filter((file) => file.endsWith('.go')));
    const kept = new Set([...matched, ...packages, ...always.map(relative)]);
    for (const file of files) if (!kept.has(file)) this.unplanned.add(file);
    return files.filter((file) => kept.has(file));
  }

  #mayFollowUp(found: string[], { indivisible }: StartQuestion): boolean {
    const earlier = [...this.starts.values()];
    if (earlier.length === 0) return false;
    if (indivisible) return true;
    const given = new Set(earlier.flatMap((start) => start.given));
    return found.length > 0 && found.every((file) => given.has(file));
  }

  #divide(root: string, found: string[], cutsFiles: boolean): Selection {
    const { plan, index, directory } = this.#task;
    const { together } = findDeclaredOrder(found, directory);
    const selection = selectionOf({ shards: divide(plan, { root, files: found, together }) }, index, cutsFiles);
    const isCut = ([file]: [string, unknown]): boolean => !this.#purpose.uncut?.includes(file);
    return { ...selection, only: selection.only.filter(isCut), except: selection.except.filter(isCut) };
  }

  #nameCall(key: string, args: string[]): string {
    const stem = shortDigest([key, args.map((word) => word.replaceAll(this.#task.directory, ''))]);
    const before = [...this.starts.values()].filter(({ call }) => call.startsWith(stem)).length;
    return before === 0 ? stem : `${stem}-${before}`;
  }

  /** The names in quarantine, by file. No names stand for the whole file. */
  #findQuarantine(files: string[]): Map<string, string[]> {
    const own = new Set(files);
    const entries = this.#task.quarantine.filter(({ file, isExpired }) => own.has(file) && !isExpired);
    return new Map(
      [...Map.groupBy(entries, ({ file }) => file)].map(([file, listed]) => {
        const names = listed.flatMap(({ test }) => test ?? []);
        return [file, names.length === listed.length ? names : []];
      }),
    );
  }

  #byPath<Value>(values: [string, Value][]): Record<string, Value> {
    return Object.fromEntries(values.map(([file, value]) => [path.resolve(this.#task.directory, file), value]));
  }
}

/** For files that no hook asks about: the action itself stands for the runner. */
export async function dealFiles(task: DealerTask, purpose: Purpose, found: string[]): Promise<LiveStart> {
  const dealer = new ShardDealer(task, purpose);
  const question: StartQuestion = {
    kind: 'start',
    id: 'files',
    runner: 'other',
    root: task.directory,
    args: [],
    found,
    isIsolated: true,
    takesWholeFiles: true,
    env: {},
  };
  await dealer.deal(question, () => Promise.resolve(false));
  return dealer.starts.get(question.id) as LiveStart;
}
