import type { Rewrite } from './edits.ts';

/** What is wrong with a reference, and what it should be instead. Either can come without the other. */
export interface Verdict {
  problem?: string;
  /** Does not fail the check. */
  warning?: string;
  rewrite?: Rewrite;
  /** The warning is about the commit, so it still holds after the rewrite. */
  lasting?: boolean;
}
