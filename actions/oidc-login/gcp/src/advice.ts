import { type Advice, matchingSubjects, shellWord } from '@pitcrew/login';
import type { Claims } from '@pitcrew/toolkit/oidc';
import type { Federation } from './federation.ts';

const DELAY = 'A change can take 5 minutes to arrive.';
const NOT_ABOUT_TRUST: [RegExp, string][] = [
  [
    /SERVICE_DISABLED|has not been used/,
    'the IAM Service Account Credentials API is off. Run: gcloud services enable iamcredentials.googleapis.com',
  ],
  [/lifetime/i, 'more than an hour needs constraints/iam.allowServiceAccountCredentialLifetimeExtension.'],
  [/INVALID_ARGUMENT/, 'Google does not accept service_account, delegates, or the scopes or lifetime of the token.'],
];

export function adviseOnExchange(refused: string, { provider }: Federation, claims: Claims): Advice {
  const update = (flag: string, value: string): Advice['fix'] => ({
    where: 'run this, joining it with any value that the provider should keep',
    text: `gcloud iam workload-identity-pools providers update-oidc ${provider} --${flag}=${shellWord(value)}`,
  });
  if (refused.includes('invalid_target')) {
    return { cause: `the pool or the provider does not exist, or is disabled: ${provider}. ${DELAY}` };
  }
  if (refused.includes('Invalid value for "audience"')) {
    return { cause: `Google does not take ${provider} for the name of a provider.`, apartFromTrust: true };
  }
  if (/google\.subject/.test(refused)) {
    const cause = 'google.subject is not mapped, or is longer than its 127 bytes. Map it to shorter claims.';
    return { cause, fix: update('attribute-mapping', 'google.subject=assertion.repository_id+":"+assertion.ref') };
  }
  if (/audience/i.test(refused)) {
    return { cause: 'the provider expects another audience.', fix: update('allowed-audiences', claims.aud) };
  }
  if (/issuer/i.test(refused)) {
    return { cause: 'the provider trusts another issuer.', fix: update('issuer-uri', claims.iss) };
  }
  const conditions = [`assertion.sub in ${JSON.stringify(matchingSubjects(claims))}`];
  // A name can pass to another owner.
  if (claims.repository_id) conditions.push(`assertion.repository_id == ${JSON.stringify(claims.repository_id)}`);
  return {
    cause: `the provider's attribute condition does not match this job. ${DELAY}`,
    fix: update('attribute-condition', conditions.join(' && ')),
  };
}

export function adviseOnAccount(
  refused: string,
  { provider, serviceAccount = '', universe }: Federation,
  claims: Claims,
  role: string,
): Advice {
  const other = NOT_ABOUT_TRUST.find(([sign]) => sign.test(refused));
  if (other) return { cause: other[1], apartFromTrust: true };
  const pool = provider.replace(/\/providers\/.*/, '');
  const bind = (subject: string): string =>
    `gcloud iam service-accounts add-iam-policy-binding ${serviceAccount} --role=${role} --member=${shellWord(`principal://iam.${universe}/${pool}/subject/${subject}`)}`;
  return {
    cause: `the provider accepted the job, but ${serviceAccount} does not exist, or the job (or a delegate) lacks ${role} on it. ${DELAY}`,
    fix: {
      where: 'if google.subject is mapped to assertion.sub, run',
      text: matchingSubjects(claims).map(bind).join('\n'),
    },
  };
}
