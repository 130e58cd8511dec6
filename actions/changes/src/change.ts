export const STATUSES = ['added', 'copied', 'deleted', 'modified', 'renamed', 'unmerged'] as const;

/** A rename is a deletion and an addition. */
export interface Change {
  /** From the repository's root, with forward slashes. */
  path: string;
  /** `unknown` is a file that exists and may have changed. */
  status: (typeof STATUSES)[number] | 'unknown';
}

export interface Changes {
  files: Change[];
  /** What was compared, or why nothing could be. */
  source: string;
  undetermined?: boolean;
  /** If git compared them. Without `to`, the other side is the work tree. */
  commits?: { from: string; to?: string };
}
