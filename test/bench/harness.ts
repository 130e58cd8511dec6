import { existsSync } from 'node:fs';
import path from 'node:path';

export const LINKS = {
  unthrottled: undefined,
  modelled: { bytesPerSecond: 100e6, latencyMs: 30 },
};

export const sum = (values) => values.reduce((all, value) => all + value, 0);
export const bytesOf = (entries) => sum(entries.map(({ size }) => size));
export const mean = (values) => sum(values) / values.length;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A peer's checkout under PITCREW_PEERS, such as `actions/cache`, if it is there. */
export function peer(repository) {
  const folder = process.env.PITCREW_PEERS && path.resolve(process.env.PITCREW_PEERS, repository);
  return folder && existsSync(folder) ? folder : undefined;
}

/**
 * Runs a job on a link, and returns the time of its steps, pre and post included, with the bytes that it moved.
 * Steps whose id starts with `untimed` are left out.
 */
export async function timeJob(sandbox, link, run) {
  const { traffic } = sandbox.services;
  traffic.reset();
  traffic.link = link;
  const result = await run().finally(() => (traffic.link = undefined));
  if (result.outcome !== 'success') throw new Error(`A benchmark job failed:\n${result.log}`);
  const timed = result.steps.filter(({ id }) => !id?.startsWith('untimed'));
  return { ms: sum(timed.map(({ durationMs }) => durationMs)), ...traffic.bytes(), result };
}

export const megabytes = (bytes) => (bytes / 1e6).toFixed(1);

/** Collects the tables of one suite. */
export class Bench {
  tables = new Map();
  /** Further files for docs/benchmarks, by name. */
  files = new Map();

  constructor({ runs, only }) {
    this.runs = runs;
    this.only = only;
  }

  /** Whether `--only` leaves this table in. */
  wants(table) {
    return !this.only || this.only.split(',').includes(table);
  }

  /** Adds a row, given as cells by column, to the named table. */
  row(table, cells) {
    this.tables.set(table, [...(this.tables.get(table) ?? []), cells]);
    console.error(`${table}: ${Object.values(cells).join(' | ')}`);
  }

  /**
   * Measures the contenders in turn, `runs` times, and returns each one's medians.
   * A contender resolves to numbers such as `{ ms, up, down }`.
   */
  async measure(contenders, runs = this.runs) {
    const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
    for (let run = 0; run < runs; run++) {
      const order = run % 2 ? Object.keys(contenders).reverse() : Object.keys(contenders);
      for (const name of order) samples[name].push(await contenders[name]());
    }
    const medians = (all) =>
      Object.fromEntries(
        Object.keys(all[0])
          .filter((field) => typeof all[0][field] === 'number')
          .map((field) => [field, median(all.map((sample) => sample[field]))]),
      );
    return Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, medians(all)]));
  }

  /** Adds the usual row: both times, their ratio, and the bytes moved. */
  compare(table, labels, { ours, peer }) {
    const ratio = ours.ms / peer.ms;
    const moved = ({ down, up }) => `${megabytes(down)} / ${megabytes(up)}`;
    this.row(table, {
      ...labels,
      Pitcrew: `${(ours.ms / 1000).toFixed(ours.ms < 1000 ? 3 : 2)} s`,
      Peer: `${(peer.ms / 1000).toFixed(peer.ms < 1000 ? 3 : 2)} s`,
      Ratio: ratio.toFixed(2),
      ...(ours.down !== undefined && { 'Pitcrew MB down / up': moved(ours), 'Peer MB down / up': moved(peer) }),
    });
  }
}
