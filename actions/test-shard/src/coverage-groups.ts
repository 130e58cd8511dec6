// A threshold applies to what its own runner has measured. Another runner's tests must not help to meet it.
import { isDeepStrictEqual } from 'node:util';
import type { Recorded } from '@pitcrew/sharding/command';
import type { LiveStart, Round } from './round.ts';

type Grouped = Pick<Round, 'coverage' | 'thresholds' | 'doubt'>;

function inGroup(group: string, { coverage, thresholds }: Pick<Round, 'coverage' | 'thresholds'>): Grouped {
  return {
    coverage: coverage.map((record) => ({ ...record, group })),
    thresholds: thresholds.map((one) => ({ ...one, group })),
  };
}

/** Each call of nyc reads all that has been measured in its folder. So the last has it all, unless tests came between. */
function groupReadings(folder: string, readings: Recorded[]): Grouped {
  const { coverage = [] } = readings.at(-1) ?? {};
  const checks = readings.filter(({ thresholds }) => thresholds.length > 0);
  const isOutdated = checks.some((check) => !isDeepStrictEqual(check.coverage, coverage));
  return {
    ...inGroup(folder, { coverage, thresholds: checks.flatMap(({ thresholds }) => thresholds) }),
    doubt: isOutdated ? 'nyc checks the coverage of more than one run' : undefined,
  };
}

/** Gives the coverage and the thresholds of one runner a `group`, which is the same in every shard. */
export function groupCoverage(starts: Map<string, LiveStart>, recorded: Map<string, Recorded>): Grouped {
  const keys: string[] = [];
  const groups: Grouped[] = [];
  for (const [id, { key }] of starts) {
    const occurrence = keys.filter((earlier) => earlier === key).length;
    keys.push(key);
    groups.push(inGroup(`${key}-${occurrence}`, recorded.get(id) ?? { coverage: [], thresholds: [] }));
  }
  for (const [folder, readings] of Map.groupBy(recorded.values(), ({ readFolder }) => readFolder)) {
    if (folder !== undefined) groups.push(groupReadings(folder, readings));
  }
  return {
    coverage: groups.flatMap(({ coverage }) => coverage),
    thresholds: groups.flatMap(({ thresholds }) => thresholds),
    doubt: groups.find(({ doubt }) => doubt)?.doubt,
  };
}
