import { type Commit, parseBody, parseCommit, requestedRelease } from '@pitcrew/conventional-commits';

export interface LogEntry {
  sha: string;
  isMerge: boolean;
  message: string;
}

export interface Change {
  sha: string;
  title: string;
  /** Absent if the message is not conventional. */
  parsed?: Commit;
  /** The value of its `Release-As` footer. */
  releaseAs?: string;
}

// GitHub's merge commit has the pull request's title as its body.
const PULL_REQUEST_MERGE = /^Merge pull request (#\d+) from \S+\s+(.+)/;
const REVERTS = /^This reverts commit ([\da-f]{40,64})\.$/m;

/** What the commits, given newest first, add up to. One that was reverted before it was released is no change. */
export function changesIn(log: readonly LogEntry[]): Change[] {
  const unreleased = new Set(log.map(({ sha }) => sha));
  const reverted = new Set<string>();
  return log.flatMap(({ sha, isMerge, message }) => {
    if (reverted.has(sha)) return [];
    const undone = parseCommit(message)?.type === 'revert' ? REVERTS.exec(message)?.[1] : undefined;
    if (undone && unreleased.has(undone)) {
      reverted.add(undone);
      return [];
    }
    const text = message.replace(PULL_REQUEST_MERGE, '$2 ($1)');
    const parsed = parseCommit(text);
    const [title = ''] = text.split(/[\r\n]/, 1);
    const releaseAs = requestedRelease(parseBody(text.slice(title.length)).footers);
    return isMerge && !parsed && !releaseAs ? [] : [{ sha, title, parsed, releaseAs }];
  });
}
