import { listAllEntries, type ListedEntry } from '@pitcrew/cache-steps';
import { job } from '@pitcrew/toolkit';
import { type GitHub, statusOf } from '@pitcrew/toolkit/github';

const PAGE_SIZE = 100;

/** The entries with the wanted prefixes. All are read before any is deleted, since deleting moves the later pages. */
export function listWanted(github: GitHub, prefixes: readonly string[]): Promise<ListedEntry[]> {
  const wanted = prefixes.filter((prefix) => !prefix.startsWith('!')).map((key) => ({ key }));
  return listAllEntries(github, ...(wanted.length > 0 ? wanted : [{}]));
}

/** The entries' refs that belong to closed pull requests. */
export async function findClosedRefs(github: GitHub, entries: readonly ListedEntry[]): Promise<Set<string>> {
  const numbers = new Map(entries.map(({ ref }) => [ref, Number(/^refs\/pull\/(\d+)\//.exec(ref)?.[1])]));
  const closed = new Set<string>();
  if (![...numbers.values()].some(Boolean)) return closed;

  const query = { ...job.repository, state: 'open', per_page: PAGE_SIZE } as const;
  const open = await github.paginate(github.rest.pulls.list, query, ({ data }) => data.map(({ number }) => number));
  for (const [ref, number] of numbers) {
    if (!number || open.includes(number)) continue;
    // A list of several pages skips an open pull request when another is closed while it is read.
    if (open.length < PAGE_SIZE || (await isClosed(github, number))) closed.add(ref);
  }
  return closed;
}

async function isClosed(github: GitHub, number: number): Promise<boolean> {
  try {
    return (await github.rest.pulls.get({ ...job.repository, pull_number: number })).data.state === 'closed';
  } catch (error) {
    if (statusOf(error) === 404) return true;
    throw error;
  }
}
