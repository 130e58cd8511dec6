import { type Advice, matchingSubjects } from '@pitcrew/login';
import type { Claims } from '@pitcrew/toolkit/oidc';
import type { Plan } from './plan.ts';

const NOT_ABOUT_TRUST: [RegExp, string][] = [
  [
    /MaxSessionDuration/,
    'role-duration-seconds is above the role\'s maximum. Lower it, and use "refresh: true" for a long job.',
  ],
  [/MalformedPolicy|PackedPolicy/, 'the session policies are not valid, or too large together.'],
  [/RegionDisabled/, "STS is switched off for this region in the account's settings."],
  [/ValidationError/, 'STS does not accept the value that it names. The trust policy has no part in it.'],
  [/thumbprint/, "the IAM identity provider has an old thumbprint of the issuer's certificate."],
  [/ExpiredToken:/, 'the earlier login has expired. Give it "refresh: true".'],
  [/InvalidClientTokenId|SignatureDoesNotMatch/, "the earlier login's keys were changed, or are not for this region."],
];

const otherCause = (refused: string): string | undefined => NOT_ABOUT_TRUST.find(([sign]) => sign.test(refused))?.[1];

export function adviseOnIdToken(refused: string, role: string, claims: Claims): Advice {
  const other = otherCause(refused);
  if (other) return { cause: other, apartFromTrust: true };

  let cause = "the role's trust policy does not match this job, or there is no such role. AWS does not say which.";
  if (refused.includes('No OpenIDConnect provider')) {
    cause = `the account has no IAM identity provider for ${claims.iss}. Create it with the client id ${claims.aud}.`;
  } else if (refused.includes('Incorrect token audience')) {
    cause = `the IAM identity provider lacks the client id ${claims.aud}. Add it, or set the input "audience" to one that it has.`;
  }
  const provider = claims.iss.replace(/^https?:\/\//, '');
  const statement = {
    Effect: 'Allow',
    Principal: { Federated: role.replace(/:role\/.*/, `:oidc-provider/${provider}`) },
    Action: 'sts:AssumeRoleWithWebIdentity',
    Condition: {
      StringEquals: { [`${provider}:aud`]: claims.aud, [`${provider}:sub`]: matchingSubjects(claims) },
      // A name can pass to another owner. STS has this key for github.com's issuer, but not for every other.
      ...(claims.repository_id && { StringEqualsIfExists: { [`${provider}:repository_id`]: claims.repository_id } }),
    },
  };
  const fix = { where: `add this statement to the trust policy of ${role}`, text: JSON.stringify(statement, null, 2) };
  return { cause, fix };
}

export function adviseOnChaining(refused: string, { role, tags }: Plan): string {
  const tagging = tags.GitHub ? ' and sts:TagSession (or set "role-skip-session-tagging: true")' : '';
  const trust = `the trust policy of ${role} must allow the earlier login's role sts:AssumeRole${tagging}`;
  return otherCause(refused) ?? `${trust}, and role-external-id must match if it asks for one.`;
}
