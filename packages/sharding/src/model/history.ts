/** A test that failed and then passed. */
export interface Flake {
  file?: string;
  name: string;
  project?: string;
  /** The time that its retries took. */
  seconds: number;
}

/** What one workflow run adds to the history of a suite. */
export interface RunRecord {
  id: string;
  flakes: Flake[];
  /** For each entry of the quarantine list whose tests ran, its key and whether they all passed at once. */
  quarantine: [key: string, passed: boolean][];
}

/** The oldest run comes first. */
export type History = RunRecord[];

export const KEPT_RUNS = 50;

const identityOf = ({ file, name, project }: Flake): string => JSON.stringify([file, name, project]);

/** All attempts of a workflow run are one run of the history. */
export function addRun(history: History, run: RunRecord): History {
  const earlier = history.find(({ id }) => id === run.id);
  const flakes = new Map([...(earlier?.flakes ?? []), ...run.flakes].map((flake) => [identityOf(flake), flake]));
  const failedEarlier = new Set(earlier?.quarantine.filter(([, passed]) => !passed).map(([key]) => key));
  const quarantine: RunRecord['quarantine'] = run.quarantine.map(([key, passed]) => [
    key,
    passed && !failedEarlier.has(key),
  ]);
  const others = history.filter((one) => one !== earlier);
  return [...others, { id: run.id, flakes: [...flakes.values()], quarantine }].slice(-KEPT_RUNS);
}

/** Each flaky test with the number of its flaky runs and its total time, the most frequent first. */
export function rankFlakes(history: History): (Flake & { runs: number })[] {
  const byTest = Map.groupBy(
    history.flatMap(({ flakes }) => flakes),
    identityOf,
  );
  return [...byTest.values()]
    .map((all) => ({ ...(all[0] as Flake), runs: all.length, seconds: all.reduce((sum, one) => sum + one.seconds, 0) }))
    .sort((a, b) => b.runs - a.runs || b.seconds - a.seconds);
}

/** In how many runs in a row, up to the latest, the tests of an entry of the quarantine list have passed. */
export function passingStreak(history: History, key: string): number {
  const outcomes = history.flatMap(({ quarantine }) => quarantine.filter(([one]) => one === key));
  return outcomes.length - 1 - outcomes.findLastIndex(([, passed]) => !passed);
}
