import { quoteWord, UserError } from '@pitcrew/toolkit';
import type { Claims } from '@pitcrew/toolkit/oidc';

export interface Advice {
  cause: string;
  /** The token's claims have no part in it, and are not shown. */
  apartFromTrust?: boolean;
  /** What to paste, and where. */
  fix?: { where: string; text: string };
}

/** The subject in its other spelling: `repo:owner@1/name@2:…` for `repo:owner/name:…`, and the reverse. */
function otherSubject(claims: Claims): { sub: string; hasIds: boolean } | undefined {
  const { sub, iss, repository = '', repository_id: id, repository_owner_id: ownerId } = claims;
  const names = `repo:${repository}:`;
  const ids = `repo:${repository.replace('/', `@${ownerId}/`)}@${id}:`;
  const swap = (from: string, to: string): string => `${sub}:`.replace(from, () => to).slice(0, -1);
  if (`${sub}:`.includes(ids)) return { sub: swap(ids, names), hasIds: false };
  // Enterprise Server never puts ids into the subject.
  const isEnterpriseServer = /^https:.*\/_services\/token$/.test(iss);
  if (!id || !ownerId || isEnterpriseServer || !`${sub}:`.includes(names)) return undefined;
  return { sub: swap(names, ids), hasIds: true };
}

/** The job's subject, and its spelling with ids if it has none yet. Never the reverse: a name can change hands. */
export function matchingSubjects(claims: Claims): string[] {
  const other = otherSubject(claims);
  return other?.hasIds ? [claims.sub, other.sub] : [claims.sub];
}

function subjectNotes(claims: Claims): string[] {
  const other = otherSubject(claims);
  return [
    other?.hasIds === false && `The subject has the owner's and repository's ids, so ${other.sub} does not match it.`,
    other?.hasIds && `If the repository is renamed, transferred or opts in, its subject takes the form ${other.sub}.`,
    claims.sub.includes(':environment:') && 'The job has an environment, so the subject names that and not the branch.',
    claims.sub.endsWith(':pull_request') &&
      'All pull requests of the repository have this subject: whoever can push a branch could use what trusts it.',
  ].filter((note) => typeof note === 'string');
}

/** A permanent denial, with the token's claims and the trust settings that would accept them. */
export function denial(refused: string, claims: Claims, { cause, fix, apartFromTrust }: Advice): UserError {
  if (apartFromTrust) return new UserError(`${refused}\nLikely cause: ${cause}`);
  const lines = [refused, `Likely cause: ${cause}`, '', "This job's ID token says:"];
  lines.push(`  sub: ${claims.sub}`, `  aud: ${claims.aud}`, `  iss: ${claims.iss}`, ...subjectNotes(claims));
  if (fix) lines.push('', `To trust this job, ${fix.where}:`, fix.text);
  return new UserError(lines.join('\n'));
}

/** For commands that the user is to paste: a branch name may hold `$`, `;` and quotes. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : quoteWord(text);
}
