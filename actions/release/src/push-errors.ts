import { anyOf } from '@pitcrew/toolkit';

const CAUSES: [pattern: RegExp, advice: string][] = [
  [
    anyOf(['stale info', 'cannot lock ref', 'already exists', 'incorrect old value']),
    'Another release changed the tags in the meantime. Run this job again, and it will start from them.',
  ],
  [
    /without .workflows?. (permission|scope)/,
    "The commit's workflows differ from those of every branch, and the job's token may not push that. " +
      'Release the tip of a branch, or give a "token" that has the Workflows permission.',
  ],
  [
    anyOf(['GH013', 'GH006', 'rule violations', 'immutable'], 'i'),
    'A ruleset or an immutable release protects one of the tags. A short tag must be free to move, and must have no release.',
  ],
  [
    anyOf([
      /returned error: 40[13]/,
      /Permission to .* denied/,
      /Write access .* not granted/,
      'Authentication failed',
      'could not read Username',
    ]),
    'The token may not push. Add "contents: write" under "permissions:" in the workflow.',
  ],
];

/** A failed push as the user should see it: the likely cause, then git's own words. */
export function explainPush(stderr: string): string {
  const advice = CAUSES.find(([pattern]) => pattern.test(stderr))?.[1] ?? 'It is safe to run this job again.';
  return `Cannot push the tags. ${advice}\n${stderr.trim().slice(-2000)}`;
}
