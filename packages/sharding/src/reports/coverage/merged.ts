import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { FileCoverageData } from '@pitcrew/vendor/istanbul';
import { formatCobertura } from './cobertura.ts';
import { mergeIstanbul, toLcov } from './istanbul.ts';
import { countHit, formatLcov, type LcovFile, mergeLcov } from './lcov.ts';
import type { CoverageRecord } from './read.ts';
import { addUp, type CoverageTotals, METRICS, percentage } from './totals.ts';

/** As Istanbul's `json-summary` reporter has it. */
function summaryOf(totals: CoverageTotals): object {
  return Object.fromEntries(
    METRICS.map((metric) => [metric, { ...totals[metric], skipped: 0, pct: percentage(totals[metric]) }]),
  );
}

/** The coverage of several runs as one. Where a source file has both formats, Istanbul's is taken: it says more. */
export class MergedCoverage {
  readonly #istanbul = new Map<string, FileCoverageData>();
  readonly #lcov = new Map<string, LcovFile>();

  get isEmpty(): boolean {
    return this.#istanbul.size + this.#lcov.size === 0;
  }

  get isOfPython(): boolean {
    return this.#istanbul.size === 0 && this.#lcov.keys().every((source) => source.endsWith('.py'));
  }

  add(record: CoverageRecord): void {
    const { source } = record;
    if ('istanbul' in record) {
      const known = this.#istanbul.get(source);
      this.#istanbul.set(source, known ? mergeIstanbul(known, record.istanbul) : record.istanbul);
    } else {
      const known = this.#lcov.get(source);
      // coverage.py says whether a line ran, not how often.
      const combine = source.endsWith('.py') ? Math.max : (a: number, b: number): number => a + b;
      this.#lcov.set(source, known ? mergeLcov(known, record.lcov, combine) : record.lcov);
    }
  }

  /** For coverage that its own tool has merged. */
  replace(record: CoverageRecord): void {
    this.#lcov.delete(record.source);
    this.add(record);
  }

  totalsBySource(): Map<string, CoverageTotals> {
    const bySource = new Map<string, CoverageTotals>();
    for (const [source, file] of this.#asLcov()) {
      const counts = this.#istanbul.get(source)?.s;
      const counters = { ...file, statements: counts ? Object.entries(counts) : file.lines };
      const totals = METRICS.map((metric) => [
        metric,
        { covered: countHit(counters[metric]), total: counters[metric].length },
      ]);
      bySource.set(source, Object.fromEntries(totals) as CoverageTotals);
    }
    return bySource;
  }

  totals(): CoverageTotals {
    return addUp(this.totalsBySource().values());
  }

  /** Writes each format, and returns the files. Where a format has absolute paths, they start at `sourceRoot`. */
  write(folder: string, sourceRoot: string): string[] {
    const absolute = (source: string): string => path.resolve(sourceRoot, source);
    const files = this.#asLcov();
    const bySource = this.totalsBySource();
    const summaries = [...bySource].map(([source, totals]) => [absolute(source), summaryOf(totals)] as const);
    const contents = new Map([
      ['lcov.info', files.map(([source, file]) => formatLcov(source, file)).join('')],
      ['cobertura-coverage.xml', formatCobertura(files, sourceRoot)],
      [
        'coverage-summary.json',
        JSON.stringify({ total: summaryOf(addUp(bySource.values())), ...Object.fromEntries(summaries) }),
      ],
    ]);
    const map = [...this.#istanbul].map(
      ([source, data]) => [absolute(source), { ...data, path: absolute(source) }] as const,
    );
    if (map.length > 0) contents.set('coverage-final.json', JSON.stringify(Object.fromEntries(map)));

    mkdirSync(folder, { recursive: true });
    for (const [name, content] of contents) writeFileSync(path.join(folder, name), content);
    return [...contents.keys()].map((name) => path.join(folder, name));
  }

  #asLcov(): [string, LcovFile][] {
    const files = new Map(this.#lcov);
    for (const [source, data] of this.#istanbul) files.set(source, toLcov(data));
    return [...files].sort(([a], [b]) => (a < b ? -1 : 1));
  }
}
