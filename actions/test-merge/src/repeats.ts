import type { ShardResult } from '@pitcrew/sharding';
import type { TestCase } from '@pitcrew/sharding/reports';

const SEVERITY = ['skipped', 'passed', 'flaky', 'failed'];

const hasFailure = (tests: TestCase[]): boolean => tests.some(({ status }) => status === 'failed');

/** Holds back the tests that several shards may have run, so that each counts once. */
export class Repeats {
  readonly #cut: Set<string>;
  readonly #held: { shard: number; test: TestCase }[] = [];

  /** @param cut the files that the plan cuts by test */
  constructor(cut: Set<string>) {
    this.#cut = cut;
  }

  /** Returns whether it took the test. */
  hold(shard: number, test: TestCase): boolean {
    const mayRepeat = test.support === true || this.#cut.has(test.file ?? '');
    if (mayRepeat) this.#held.push({ shard, test });
    return mayRepeat;
  }

  release(results: ShardResult[]): TestCase[] {
    const { support = [], ofCutFiles = [] } = Object.groupBy(this.#held, ({ test }) =>
      test.support ? 'support' : 'ofCutFiles',
    );

    // A run of the whole file replaces its parts.
    const tests = [...Map.groupBy(ofCutFiles, ({ test }) => test.file)].flatMap(([file, held]) => {
      const wholeRuns = results
        .filter(({ files = [] }) => files.some((outcome) => outcome.file === file && outcome.whole))
        .map(({ index }) => held.filter(({ shard }) => shard === index).map(({ test }) => test));
      return wholeRuns.find(hasFailure) ?? wholeRuns[0] ?? held.map(({ test }) => test);
    });

    // Set-up runs in every shard. Its worst outcome counts, and tests of the same name within one shard stay apart.
    const worst = new Map<string, TestCase>();
    const seen = new Map<string, number>();
    for (const { shard, test } of support) {
      const identity = JSON.stringify([test.file, test.project, test.name]);
      const number = (seen.get(shard + identity) ?? 0) + 1;
      seen.set(shard + identity, number);
      const known = worst.get(number + identity);
      if (!known || SEVERITY.indexOf(test.status) > SEVERITY.indexOf(known.status)) worst.set(number + identity, test);
    }
    return [...tests, ...worst.values()];
  }
}
