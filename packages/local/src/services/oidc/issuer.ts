import { randomBytes, randomUUID } from 'node:crypto';
import {
  calculateJwkThumbprint,
  exportJWK,
  generateKeyPair,
  type JWK,
  type JWTPayload,
  jwtVerify,
  SignJWT,
} from 'jose';
import { Refusal, type Reply, type Request, type Route } from '../http/routes.ts';
import type { JobIdentity } from '../jobs.ts';
import { claimsOf, mayRequestIdToken, type SubjectFormat } from './claims.ts';

const ALGORITHM = 'RS256';
const BASE_PATH = '/_services/token';

/** What a job needs to ask for ID tokens. It is empty for a job that may not. */
export interface IdTokenOffer {
  env: Record<string, string>;
  secrets: string[];
  withdraw(): void;
}

interface SigningKey {
  privateKey: Parameters<SignJWT['sign']>[0];
  jwk: JWK;
}

let key: Promise<SigningKey> | undefined;

// Made on first use, and once for all issuers: an RSA key takes longer than starting all the services.
function signingKey(): Promise<SigningKey> {
  key ??= generateKeyPair(ALGORITHM).then(async ({ privateKey, publicKey }) => {
    const jwk = await exportJWK(publicKey);
    return { privateKey, jwk: { ...jwk, kid: await calculateJwkThumbprint(jwk), alg: ALGORITHM, use: 'sig' } };
  });
  return key;
}

/** GitHub's OIDC provider: signed ID tokens for running jobs, with discovery and JWKS for whoever checks them. */
export class Issuer {
  /** The `iss` claim. */
  readonly url: string;
  subject: SubjectFormat = { ids: false, keys: ['repo', 'context'] };
  lifetimeSeconds = 300;
  /** Every token so far, for tests that look for leaks. */
  readonly issued: string[] = [];
  readonly #jobs = new Map<string, JobIdentity>();

  constructor(baseUrl: string) {
    this.url = baseUrl + BASE_PATH;
  }

  offer(job: JobIdentity): IdTokenOffer {
    if (!mayRequestIdToken(job)) return { env: {}, secrets: [], withdraw: () => undefined };
    const token = randomBytes(32).toString('hex');
    this.#jobs.set(token, job);
    return {
      // Clients append `&audience=`, so the address needs a query.
      env: {
        ACTIONS_ID_TOKEN_REQUEST_URL: `${this.url}/idtoken?api-version=2.0`,
        ACTIONS_ID_TOKEN_REQUEST_TOKEN: token,
      },
      secrets: [token],
      withdraw: () => {
        this.#jobs.delete(token);
      },
    };
  }

  /** The claims of a token with this issuer's name and signature that has not expired. Throws jose's errors otherwise. */
  async verify(token: string): Promise<JWTPayload> {
    return (await jwtVerify(token, (await signingKey()).jwk, { algorithms: [ALGORITHM], issuer: this.url })).payload;
  }

  routes(): Route[] {
    const get = (operation: string, path: string, handle: Route['handle']): Route => ({
      operation,
      method: 'GET',
      path: new RegExp(`^${BASE_PATH}/${path}$`),
      handle,
    });
    const discovery = {
      issuer: this.url,
      jwks_uri: `${this.url}/.well-known/jwks`,
      subject_types_supported: ['public', 'pairwise'],
      response_types_supported: ['id_token'],
      id_token_signing_alg_values_supported: [ALGORITHM],
      scopes_supported: ['openid'],
    };
    return [
      get('oidc.token', 'idtoken', (request) => this.#issue(request)),
      get('oidc.discovery', '\\.well-known/openid-configuration', () => ({ status: 200, json: discovery })),
      get('oidc.jwks', '\\.well-known/jwks', async () => ({
        status: 200,
        json: { keys: [(await signingKey()).jwk] },
      })),
    ];
  }

  async #issue({ headers, url }: Request): Promise<Reply> {
    const job = this.#jobs.get(/^bearer (.+)$/i.exec(headers.authorization ?? '')?.[1] ?? '');
    if (!job) throw new Refusal(401, 'Bad credentials');
    const { privateKey, jwk } = await signingKey();
    const claims = claimsOf(job, this.subject);
    const defaultAudience = `${job.github.server_url ?? 'https://github.com'}/${claims.repository_owner}`;
    const now = Math.floor(Date.now() / 1000);
    const value = await new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM, kid: jwk.kid, typ: 'JWT' })
      .setIssuer(this.url)
      .setAudience(url.searchParams.get('audience') || defaultAudience)
      .setJti(randomUUID())
      .setIssuedAt(now)
      .setNotBefore(now - 300)
      .setExpirationTime(now + this.lifetimeSeconds)
      .sign(privateKey);
    this.issued.push(value);
    return { status: 200, json: { value } };
  }
}
