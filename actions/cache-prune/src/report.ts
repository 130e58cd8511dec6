import type { ListedEntry } from '@pitcrew/cache-steps';
import { formatBytes, inline, log, plural, Summary } from '@pitcrew/toolkit';
import { findKeyGroup } from './key-groups.ts';
import { type Deletion, sizeOf } from './plan.ts';

const GROUPS_SHOWN = 50;

export function describe(entries: readonly ListedEntry[]): string {
  return `${plural(entries.length, 'entry', 'entries')} (${formatBytes(sizeOf(entries))})`;
}

export async function report(entries: readonly ListedEntry[], deletions: Deletion[], dryRun: boolean): Promise<void> {
  const gone = new Set(deletions.map(({ entry }) => entry));
  const deleted = (among: readonly ListedEntry[]): ListedEntry[] => among.filter((entry) => gone.has(entry));
  const kept = (among: readonly ListedEntry[]): ListedEntry[] => among.filter((entry) => !gone.has(entry));
  const verb = dryRun ? 'Would delete' : 'Deleted';
  const headline = `${verb} ${describe([...gone])}, leaving ${describe(kept(entries))}.`;
  log.info(headline);

  const summary = new Summary().heading('Cache prune').paragraph(headline);
  const reasons: string[] = [];
  for (const [reason, group] of Map.groupBy(deletions, ({ reason }) => reason)) {
    const lines = group.map(({ entry }) => `${entry.key} on ${entry.ref}, ${formatBytes(entry.size)}`);
    const title = `${describe(group.map(({ entry }) => entry))}: ${reason}`;
    reasons.push(title);
    await log.group(title, () => log.info(lines.join('\n')));
  }

  const groups = [...Map.groupBy(entries, ({ key }) => findKeyGroup(key).name)]
    .map(([name, members]) => ({ name, members, size: sizeOf(members) }))
    .sort((a, b) => b.size - a.size);
  const others = groups.splice(GROUPS_SHOWN);
  const rows = groups.map(({ name, members }) => [inline.code(name), members] as const);
  if (others.length > 0) {
    rows.push([plural(others.length, 'other key group'), others.flatMap(({ members }) => members)]);
  }
  const cells = rows.map(([name, all]) => [name, ...[all, deleted(all), kept(all)].map(describe)]);
  summary.list(reasons).table(['Key group', 'Before', verb, 'Left'], cells).write();
}
