import { randomUUID } from 'node:crypto';
import * as v from '@pitcrew/vendor/valibot';
import { Refusal, type Reply, type Request, type Route } from '../http/routes.ts';
import type { Claims } from './common.ts';
import { byName, settings, text } from './shape.ts';
import { bearerOf, formOf, MockCloud } from './mock-cloud.ts';

interface FederatedCredential {
  issuer: string;
  subject: string;
  audiences: string[];
}

const CREDENTIAL_SHAPE = settings({ issuer: text, subject: text, audiences: v.array(text) });
const APPLICATION_SHAPE = settings(
  { tenant: text, federatedCredentials: v.array(CREDENTIAL_SHAPE) },
  { subscriptions: v.array(text), subscriptionNames: v.record(v.string(), text) },
);

export interface AzureTrust {
  /** By client id. */
  applications?: Record<
    string,
    {
      tenant: string;
      federatedCredentials: FederatedCredential[];
      subscriptions?: string[];
      /** By id. */
      subscriptionNames?: Record<string, string>;
    }
  >;
}

export interface AzureToken {
  clientId: string;
  scope: string;
  expiresAt: Date;
}

const HOUR = 3600;

function refuse(error: string, code: number, text: string): Refusal {
  const trace = randomUUID();
  return new Refusal(error === 'invalid_client' ? 401 : 400, text, {
    error,
    error_description: `AADSTS${code}: ${text}\r\nTrace ID: ${trace}`,
    error_codes: [code],
    trace_id: trace,
  });
}

/** Microsoft's libraries insist on https, so they come through a proxy that ends TLS. */
function baseOf({ headers }: Request): string {
  return `${String(headers['x-forwarded-proto'] ?? 'http')}://${headers.host}/clouds/azure`;
}

/** Microsoft Entra's token endpoint, and the little of Resource Manager that `az login` asks. */
export class Entra extends MockCloud<AzureTrust> {
  /** The access tokens given out. */
  readonly tokens = new Map<string, AzureToken>();
  protected readonly name = 'azure';
  protected readonly shape = settings({}, { applications: byName(APPLICATION_SHAPE) });

  protected badTrust(message: string): Refusal {
    return new Refusal(400, message, { error: 'invalid_request', error_description: message });
  }

  routes(): Route[] {
    return [
      this.route('token', 'POST', '/(?<tenant>[^/]+)/oauth2/v2\\.0/token', (request) => this.#token(request)),
      this.route('discovery', 'GET', '/(?<tenant>[^/]+)/v2\\.0/\\.well-known/openid-configuration', (request) => {
        const base = `${baseOf(request)}/${request.params.tenant}`;
        const endpoints = {
          authorization_endpoint: `${base}/oauth2/v2.0/authorize`,
          token_endpoint: `${base}/oauth2/v2.0/token`,
        };
        return { status: 200, json: { issuer: `${base}/v2.0`, jwks_uri: `${base}/discovery/v2.0/keys`, ...endpoints } };
      }),
      this.route('metadata', 'GET', '/metadata/endpoints', (request) => {
        const base = baseOf(request);
        const authentication = { loginEndpoint: base, audiences: [base] };
        return { status: 200, json: { name: 'Local', resourceManager: base, authentication, suffixes: {} } };
      }),
      this.route('subscriptions', 'GET', '/subscriptions', (request) => this.#subscriptions(request)),
    ];
  }

  async #token(request: Request): Promise<Reply> {
    const form = await formOf(request);
    const { client_id: clientId = '', scope = '' } = form;
    const application = this.trust.applications?.[clientId];
    if (!application || application.tenant !== request.params.tenant) {
      throw refuse(
        'unauthorized_client',
        700016,
        `Application with identifier '${clientId}' was not found in the directory.`,
      );
    }
    if (form.grant_type !== 'client_credentials' || !form.client_assertion_type?.endsWith(':jwt-bearer')) {
      throw refuse(
        'invalid_request',
        900144,
        'The request body must contain a client assertion for client_credentials.',
      );
    }
    if (!/^\S+\/\.default$/.test(scope))
      throw refuse('invalid_scope', 70011, "The value for the parameter 'scope' is not valid.");

    const claims = await this.ledger.verify(form.client_assertion);
    if (claims === 'expired')
      throw refuse('invalid_client', 700024, 'Client assertion is not within its valid time range.');
    if (claims === 'invalid') throw refuse('invalid_client', 700027, 'Client assertion failed signature validation.');
    this.#match(application.federatedCredentials, claims);

    const token = this.ledger.secret();
    const { seconds, expiresAt } = this.ledger.lifetime(HOUR);
    this.tokens.set(token, { clientId, scope, expiresAt });
    return {
      status: 200,
      json: { token_type: 'Bearer', expires_in: seconds, ext_expires_in: seconds, access_token: token },
    };
  }

  #match(credentials: FederatedCredential[], { sub = '', aud = '' }: Claims): void {
    const narrowing: [number, string, (credential: FederatedCredential) => boolean][] = [
      [70025, 'application', () => true],
      [700211, 'assertion issuer', ({ issuer }) => this.ledger.isIssuer(issuer)],
      [700213, 'assertion subject', ({ subject }) => subject.toLowerCase() === sub.toLowerCase()],
      [7002138, 'assertion subject, which is case-sensitive', ({ subject }) => subject === sub],
      [700212, 'assertion audience', ({ audiences }) => audiences.includes(aud)],
    ];
    let left = credentials;
    for (const [code, part, fits] of narrowing) {
      left = left.filter(fits);
      if (left.length === 0)
        throw refuse('invalid_client', code, `No matching federated identity record found for presented ${part}.`);
    }
  }

  #subscriptions(request: Request): Reply {
    const token = this.tokens.get(bearerOf(request));
    if (!token || token.expiresAt <= new Date())
      throw new Refusal(401, '', { error: { code: 'InvalidAuthenticationToken' } });
    const { tenant, subscriptions = [], subscriptionNames } = this.trust.applications?.[token.clientId] ?? {};
    const value = subscriptions.map((id) => ({
      id: `/subscriptions/${id}`,
      subscriptionId: id,
      displayName: subscriptionNames?.[id] ?? id,
      tenantId: tenant,
      state: 'Enabled',
    }));
    return { status: 200, json: { value } };
  }
}
