export { type Bump, bumpOf, highestBump } from './bump.ts';
export { type Commit, parseCommit } from './commit.ts';
export { breakingNotes, type Footer, parseBody, requestedRelease } from './footers.ts';
export { type Header, parseHeader, parseRevert, type Problem } from './header.ts';
