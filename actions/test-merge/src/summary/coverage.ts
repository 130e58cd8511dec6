import { type CoverageTotals, METRICS, percentage, type ThresholdCheck } from '@pitcrew/sharding/reports';
import type { Summary } from '@pitcrew/toolkit';
import type { Merged } from '../merged.ts';
import { markOf } from './text.ts';

const SHOWN_THRESHOLDS = 50;

interface Row {
  name: string;
  /** As a threshold names it. */
  subject: string;
  share: CoverageTotals['lines'];
}

const describe = ({ isMet, wanted, tool }: ThresholdCheck): string => `${markOf(isMet)} ${wanted} (${tool})`;

export function addCoverage(summary: Summary, totals: CoverageTotals, { coverage, thresholds }: Merged): void {
  const shares: Row[] = METRICS.map((metric) => ({ name: metric, subject: metric, share: totals[metric] }));
  const { lines, branches } = totals;
  if (branches.total > 0 && coverage.isOfPython) {
    const share = { covered: lines.covered + branches.covered, total: lines.total + branches.total };
    shares.push({ name: "lines and branches, as coverage.py's total", subject: 'the total', share });
  }

  // A threshold for some of the files has a share of its own, and so a row of its own.
  const others = new Set(thresholds);
  const rows = shares
    .filter(({ share }) => share.total > 0)
    .map(({ name, subject, share }) => {
      const reached = percentage(share);
      const own = thresholds.filter((check) => check.subject === subject && parseFloat(check.reached) === reached);
      for (const check of own) others.delete(check);
      return [name, `${reached}%`, own.map(describe).join('\n'), `${share.covered} of ${share.total}`];
    });
  const missedFirst = [...others].sort((a, b) => Number(a.isMet) - Number(b.isMet));
  for (const check of missedFirst.slice(0, SHOWN_THRESHOLDS))
    rows.push([check.subject, check.reached, describe(check), '']);

  const header = ['', 'Coverage', 'Threshold', 'Covered'];
  const shown = (cells: string[]): string[] => (thresholds.length > 0 ? cells : cells.toSpliced(2, 1));
  summary.heading('Coverage', 4).table(shown(header), rows.map(shown));
  if (others.size > SHOWN_THRESHOLDS)
    summary.paragraph(`${others.size - SHOWN_THRESHOLDS} more thresholds are not shown.`);
}
