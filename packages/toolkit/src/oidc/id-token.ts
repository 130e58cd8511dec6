import { job, UserError } from '../index.ts';
import { ask, type Caller, inStep, refusal, retrying } from './calls.ts';

/** Where this job gets ID tokens. Whoever has it can get them for any audience until the job ends. */
export interface IdTokenSource {
  url: string;
  authorization: string;
}

export interface Claims {
  sub: string;
  aud: string;
  iss: string;
  iat: number;
  exp: number;
  repository?: string;
  repository_id?: string;
  repository_owner_id?: string;
  environment?: string;
}

export interface IdToken {
  value: string;
  claims: Claims;
}

interface Payload {
  pull_request: { head?: { repo?: { full_name?: string } | null } };
}

/**
 * A masked ID token of this job, or an error that says which permission is missing.
 * Without an audience, GitHub uses the address of the repository's owner.
 */
export async function getIdToken(audience?: string): Promise<IdToken> {
  const source = idTokenSource(audience);
  return await retrying(inStep, () => fetchIdToken(source, inStep));
}

export function idTokenSource(audience: string | undefined): IdTokenSource {
  const { ACTIONS_ID_TOKEN_REQUEST_URL: url, ACTIONS_ID_TOKEN_REQUEST_TOKEN: token } = process.env;
  if (!url || !token) throw new UserError(whyNoIdToken());
  return { url: audience ? `${url}&audience=${encodeURIComponent(audience)}` : url, authorization: `Bearer ${token}` };
}

function whyNoIdToken(): string {
  const head = job.event<Payload>().pull_request?.head;
  if (head && head.repo?.full_name !== process.env.GITHUB_REPOSITORY && job.eventName !== 'pull_request_target') {
    return `This is a pull request from a fork, and GitHub gives those no ID token, whatever "permissions:" says.
Skip the login for them:
  if: \${{ !github.event.pull_request.head.repo.fork }}`;
  }
  return `This job may not request an ID token. Add to the job, and to the calling job if this is a reusable workflow:
  permissions:
    id-token: write
    contents: read # Naming one permission takes away all that are not named.`;
}

/** One attempt, for use inside `retrying`. */
export async function fetchIdToken({ url, authorization }: IdTokenSource, caller: Caller): Promise<IdToken> {
  const response = await ask(url, { headers: { authorization } });
  const { value, message } = response.json<{ value: string; message: string }>() ?? {};
  const claims = response.ok ? claimsOf(value) : undefined;
  // GitHub answers 403 while it has not yet seen the job start.
  if (!value || typeof claims?.sub !== 'string')
    throw new UserError(refusal("GitHub's ID token service", response, message, response.status === 403));
  caller.mask(value);
  return { value, claims };
}

/** For messages and timing only. Checking the signature is the cloud's part. */
export function claimsOf(token = ''): Claims | undefined {
  try {
    return JSON.parse(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString()) as Claims;
  } catch {
    return undefined;
  }
}
