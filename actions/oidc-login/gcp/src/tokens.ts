import { denial, oauthToken, type Token } from '@pitcrew/login';
import { anyOf, type HttpResponse, log, UserError } from '@pitcrew/toolkit';
import { ask, type Claims, claimsOf, fetchIdToken, inStep, refusal, retrying } from '@pitcrew/toolkit/oidc';
import { adviseOnAccount, adviseOnExchange } from './advice.ts';
import { accountUrl, type Federation, JWT_TYPE, stsAudience, urlOf } from './federation.ts';
import { CLOUD_PLATFORM } from './interface.ts';

export interface AccessRequest {
  scopes: string[];
  seconds: number;
  delegates: string[];
}

interface Failure {
  error: string | { status?: string; message?: string };
  error_description: string;
}

const TRANSIENT = anyOf(["Error connecting to the given credential's issuer", 'is stale to sign-in']);

/** Google has two forms of error: OAuth's and that of its own APIs. */
function refused(service: string, response: HttpResponse): string {
  const { error, error_description: description } = response.json<Failure>() ?? {};
  const parts = typeof error === 'object' ? [error?.status, error?.message] : [error, description];
  const said = parts.filter((part) => typeof part === 'string').join(': ');
  return refusal(service, response, said, TRANSIENT.test(said));
}

/** The job's federated identity, and the tokens that it can get of the service account. */
export class Identity {
  readonly token: Token;
  readonly #federation: Federation;
  readonly #claims: Claims;
  readonly #headers: Record<string, string>;

  private constructor(federation: Federation, token: Token, claims: Claims, headers: Record<string, string>) {
    this.token = token;
    this.#federation = federation;
    this.#claims = claims;
    this.#headers = headers;
  }

  static federate(federation: Federation, reason: string | undefined): Promise<Identity> {
    const headers: Record<string, string> = reason ? { 'x-goog-request-reason': reason } : {};
    return retrying(inStep, async () => {
      const { value: subjectToken, claims } = await fetchIdToken(federation.source, inStep);
      const json = {
        grantType: 'urn:ietf:params:oauth:grant-type:token-exchange',
        audience: stsAudience(federation),
        scope: CLOUD_PLATFORM,
        requestedTokenType: 'urn:ietf:params:oauth:token-type:access_token',
        subjectTokenType: JWT_TYPE,
        subjectToken,
      };
      const response = await ask(urlOf(federation, 'sts', '/v1/token'), { method: 'POST', headers, json });
      const token = oauthToken(response);
      if (token) return new Identity(federation, token, claims, headers);
      const line = refused('Google STS', response);
      throw denial(line, claims, adviseOnExchange(line, federation, claims));
    });
  }

  async accessToken({ scopes, seconds, delegates }: AccessRequest): Promise<Token> {
    const reply = await this.#callAccount('generateAccessToken', 'accessToken', delegates, {
      scope: scopes,
      lifetime: `${seconds}s`,
    });
    return {
      value: reply.value,
      expiresAt: new Date(Date.parse(reply.expireTime ?? '') || Date.now() + seconds * 1000),
    };
  }

  async idToken(audience: string, includeEmail: boolean, delegates: string[]): Promise<Token> {
    const { value } = await this.#callAccount('generateIdToken', 'token', delegates, { audience, includeEmail });
    return { value, expiresAt: new Date((claimsOf(value)?.exp ?? 0) * 1000) };
  }

  /** An access token of a Workspace user, by domain-wide delegation. */
  async userToken(user: string, { scopes, seconds, delegates }: AccessRequest): Promise<Token> {
    const { serviceAccount: iss, universe } = this.#federation;
    const iat = Math.floor(Date.now() / 1000);
    const claims = {
      iss,
      sub: user,
      aud: `https://oauth2.${universe}/token`,
      scope: scopes.join(' '),
      iat,
      exp: iat + seconds,
    };
    const { value: assertion } = await this.#callAccount('signJwt', 'signedJwt', delegates, {
      payload: JSON.stringify(claims),
    });
    return retrying(inStep, async () => {
      const form = { grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer', assertion };
      const response = await ask(urlOf(this.#federation, 'oauth2', '/token'), {
        method: 'POST',
        headers: this.#headers,
        form,
      });
      const token = oauthToken(response);
      if (token) return token;
      const cause = `the Workspace domain of ${user} has not delegated these scopes to ${iss}.`;
      throw new UserError(`${refused('Google OAuth', response)}\nLikely cause: ${cause}`);
    });
  }

  #callAccount(
    method: string,
    field: string,
    delegates: string[],
    body: object,
  ): Promise<{ value: string; expireTime?: string }> {
    return retrying(inStep, async () => {
      const response = await ask(accountUrl(this.#federation, method), {
        method: 'POST',
        headers: { ...this.#headers, authorization: `Bearer ${this.token.value}` },
        json: { ...body, delegates: delegates.map((account) => `projects/-/serviceAccounts/${account}`) },
      });
      const { [field]: value, expireTime } = response.json<Record<string, string>>() ?? {};
      if (response.ok && value && typeof value === 'string') {
        log.mask(value);
        return { value, expireTime };
      }
      const line = refused('Google IAM', response);
      const role = method === 'signJwt' ? 'roles/iam.serviceAccountTokenCreator' : 'roles/iam.workloadIdentityUser';
      throw denial(line, this.#claims, adviseOnAccount(line, this.#federation, this.#claims, role));
    });
  }
}
