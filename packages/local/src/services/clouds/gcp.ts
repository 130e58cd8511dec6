import { UnsecuredJWT } from 'jose';
import * as v from '@pitcrew/vendor/valibot';
import { Refusal, type Reply, type Request, type Route } from '../http/routes.ts';
import { type Claims, GITHUB_ISSUER } from './common.ts';
import { byName, settings, text } from './shape.ts';
import { bearerOf, formOf, MockCloud } from './mock-cloud.ts';

interface Provider {
  issuerUri?: string;
  allowedAudiences?: string[];
  /** CEL by attribute. `google.subject` is `assertion.sub` by default. */
  attributeMapping?: Record<string, string>;
  /** CEL. */
  attributeCondition?: string;
}

const PROVIDER_SHAPE = settings(
  {},
  { issuerUri: text, allowedAudiences: v.array(text), attributeMapping: byName(text), attributeCondition: text },
);
const ACCOUNT_SHAPE = settings({ members: v.array(text) }, { delegatedUsers: v.array(text) });

export interface GcpTrust {
  /** By `projects/…/providers/…`. */
  providers?: Record<string, Provider>;
  /** By address: the `principal://` and `principalSet://` members that may act as it, and the users that it may act as. */
  serviceAccounts?: Record<string, { members: string[]; delegatedUsers?: string[] }>;
}

export interface GcpToken {
  /** The mapped subject, a service account or a user. */
  identity: string;
  /** The IAM members that it counts as. */
  members: string[];
  scope: string;
  expiresAt: Date;
}

interface AccountCall {
  /** Google's Python library, and so gcloud, sends null. */
  delegates: string[] | null;
  scope: string[];
  lifetime: string;
  audience: string;
  includeEmail: boolean;
  payload: string;
}

const HOUR = 3600;
const PERMISSIONS: Record<string, string> = {
  generateAccessToken: 'getAccessToken',
  generateIdToken: 'getOpenIdToken',
};

const oauthError = (error: string, description: string): Refusal =>
  new Refusal(400, description, { error, error_description: description });
const apiError = (code: number, status: string, message: string): Refusal =>
  new Refusal(code, message, { error: { code, message, status } });

/** Google's STS, IAM Service Account Credentials, and the OAuth endpoint of domain-wide delegation. */
export class Google extends MockCloud<GcpTrust> {
  /** The access tokens given out. */
  readonly tokens = new Map<string, GcpToken>();
  readonly #signedJwts = new Map<string, Claims>();
  protected readonly name = 'gcp';
  protected readonly shape = settings(
    {},
    { providers: byName(PROVIDER_SHAPE), serviceAccounts: byName(ACCOUNT_SHAPE) },
  );

  protected badTrust(message: string): Refusal {
    return oauthError('invalid_request', message);
  }

  routes(): Route[] {
    const account =
      '/v1/projects/-/serviceAccounts/(?<email>[^/]+):(?<method>generateAccessToken|generateIdToken|signJwt)';
    return [
      this.route('sts', 'POST', '/v1/token', (request) => this.#exchange(request)),
      this.route('iam', 'POST', account, async (request) => ({ status: 200, json: await this.#actAs(request) })),
      this.route('oauth', 'POST', '/token', (request) => this.#delegate(request)),
    ];
  }

  async #exchange(request: Request): Promise<Reply> {
    // JSON has the names in camel case, and a form in snake case.
    const isJson = request.headers['content-type']?.includes('json');
    const body: Claims = isJson ? await request.json<Claims>() : await formOf(request);
    if ((body.grantType ?? body.grant_type) !== 'urn:ietf:params:oauth:grant-type:token-exchange') {
      throw oauthError('unsupported_grant_type', 'Invalid value for "grant_type".');
    }
    const [, host, name = ''] = /^\/\/(iam\.[^/]+)\/(.+)$/.exec(body.audience ?? '') ?? [];
    const provider = this.trust.providers?.[name];
    if (!provider)
      throw oauthError('invalid_target', 'The target service indicated by the "audience" parameters is invalid.');

    const claims = await this.ledger.verify(body.subjectToken ?? body.subject_token);
    if (claims === 'expired') throw oauthError('invalid_grant', 'The ID Token is stale to sign-in.');
    if (claims === 'invalid') throw oauthError('invalid_grant', 'The ID Token is invalid.');
    const { issuerUri = GITHUB_ISSUER, allowedAudiences = [`https://iam.googleapis.com/${name}`] } = provider;
    if (!this.ledger.isIssuer(issuerUri))
      throw oauthError('invalid_grant', 'The issuer in ID Token does not match the expected one.');
    if (!allowedAudiences.includes(claims.aud ?? ''))
      throw oauthError('invalid_grant', 'The audience in ID Token does not match the expected audience.');

    const { subject, attribute } = await admit(provider, claims);
    const pool = `${host}/${name.replace(/\/providers\/.*/, '')}`;
    const sets = ['*', ...Object.entries(attribute).map(([key, value]) => `attribute.${key}/${value}`)];
    const members = [`principal://${pool}/subject/${subject}`, ...sets.map((set) => `principalSet://${pool}/${set}`)];
    return this.#oauthReply(subject, members, body.scope);
  }

  async #actAs(request: Request): Promise<object> {
    const { email = '', method = '' } = request.params;
    const caller = this.tokens.get(bearerOf(request));
    if (!caller || caller.expiresAt <= new Date())
      throw apiError(401, 'UNAUTHENTICATED', 'Request had invalid authentication credentials.');
    const {
      delegates,
      scope = [],
      lifetime = `${HOUR}s`,
      audience,
      includeEmail,
      payload = '{}',
    } = await request.json<AccountCall>();

    let { members } = caller;
    const chain = (delegates ?? []).map((name) => name.replace('projects/-/serviceAccounts/', ''));
    for (const account of [...chain, email]) {
      if (!this.trust.serviceAccounts?.[account]?.members.some((member) => members.includes(member))) {
        const permission = `iam.serviceAccounts.${PERMISSIONS[method] ?? method}`;
        throw apiError(
          403,
          'PERMISSION_DENIED',
          `Permission '${permission}' denied on resource (or it may not exist).`,
        );
      }
      members = [`serviceAccount:${account}`];
    }

    if (method === 'signJwt') {
      const signedJwt = this.ledger.secret();
      this.#signedJwts.set(signedJwt, { ...(JSON.parse(payload) as Claims), iss: email });
      return { keyId: 'local', signedJwt };
    }
    if (method === 'generateIdToken') {
      const claims = { aud: audience, jti: this.ledger.secret(), ...(includeEmail && { email }) };
      const token = new UnsecuredJWT(claims).setExpirationTime('1h').encode();
      this.ledger.issued.push(token);
      return { token };
    }
    if (scope.length === 0 || !/^\d+s$/.test(lifetime))
      throw apiError(400, 'INVALID_ARGUMENT', 'Request contains an invalid argument.');
    const { token, expiresAt } = this.#grant(email, members, scope.join(' '), parseInt(lifetime));
    return { accessToken: token, expireTime: expiresAt.toISOString() };
  }

  async #delegate(request: Request): Promise<Reply> {
    const { iss = '', sub = '', scope } = this.#signedJwts.get((await formOf(request)).assertion ?? '') ?? {};
    if (!this.trust.serviceAccounts?.[iss]?.delegatedUsers?.includes(sub)) {
      throw oauthError('unauthorized_client', 'Client is unauthorized to retrieve access tokens using this method.');
    }
    return this.#oauthReply(sub, [`user:${sub}`], scope);
  }

  #oauthReply(identity: string, members: string[], scope = ''): Reply {
    const { token, seconds } = this.#grant(identity, members, scope, HOUR);
    const type = 'urn:ietf:params:oauth:token-type:access_token';
    return {
      status: 200,
      json: { access_token: token, issued_token_type: type, token_type: 'Bearer', expires_in: seconds },
    };
  }

  #grant(
    identity: string,
    members: string[],
    scope: string,
    wanted: number,
  ): { token: string; seconds: number; expiresAt: Date } {
    const token = this.ledger.secret('ya29.');
    const { seconds, expiresAt } = this.ledger.lifetime(wanted);
    this.tokens.set(token, { identity, members, scope, expiresAt });
    return { token, seconds, expiresAt };
  }
}

/** Applies the provider's attribute mapping and condition. */
async function admit(
  provider: Provider,
  assertion: Claims,
): Promise<{ subject: string; attribute: Record<string, string> }> {
  const cel = await import('@marcbachmann/cel-js');
  const evaluate = (expression: string, context: object, error: string): unknown => {
    try {
      return cel.evaluate(expression, context);
    } catch (cause) {
      throw oauthError(error, `The attribute expression cannot be evaluated: ${(cause as Error).message}`);
    }
  };
  const mapped = Object.entries({ 'google.subject': 'assertion.sub', ...provider.attributeMapping }).map(
    ([key, expression]) =>
      [key.replace(/^attribute\./, ''), String(evaluate(expression, { assertion }, 'invalid_request'))] as const,
  );
  const { 'google.subject': subject = '', ...attribute } = Object.fromEntries(mapped);
  if (Buffer.byteLength(subject) > 127)
    throw oauthError('invalid_request', 'The size of mapped attribute google.subject exceeds the 127 bytes limit.');
  if (
    evaluate(
      provider.attributeCondition ?? 'true',
      { assertion, attribute, google: { subject } },
      'unauthorized_client',
    ) !== true
  ) {
    throw oauthError('unauthorized_client', 'The given credential is rejected by the attribute condition.');
  }
  return { subject, attribute };
}
