import * as v from '@pitcrew/vendor/valibot';
import { Refusal, type Reply, type Request, type Route } from '../http/routes.ts';
import { type Claims, GITHUB_ISSUER, listOf, matchesWildcard, type OneOrMore } from './common.ts';
import { anything, byName, oneOrMore, settings, text } from './shape.ts';
import { MockCloud } from './mock-cloud.ts';

/** As written to `auth/jwt/role/<name>`. */
interface Role {
  bound_audiences?: OneOrMore<string>;
  bound_subject?: string;
  bound_claims?: Record<string, OneOrMore<string>>;
  bound_claims_type?: 'string' | 'glob';
  /** Seconds, or a time such as `1h30m`. */
  token_ttl?: number | string;
  /** In place of policies: the API paths that its tokens may read, with `*` for any text. All, by default. */
  readable?: string[];
}

const ROLE_SHAPE = settings(
  {},
  {
    bound_audiences: oneOrMore(text),
    bound_subject: text,
    bound_claims: byName(anything),
    bound_claims_type: text,
    token_ttl: anything,
    readable: v.array(text),
  },
);

export interface VaultTrust {
  namespace?: string;
  /** Where the JWT auth method is mounted; `jwt` by default. */
  path?: string;
  bound_issuer?: string;
  default_role?: string;
  roles?: Record<string, Role>;
  /** The fields by `<mount>/<name>`. */
  kv1?: Record<string, object>;
  /** Likewise, or a list of versions in which null is a deleted one. */
  kv2?: Record<string, OneOrMore<object | null>>;
}

const HOUR = 3600;

function secondsOf(time: number | string = 0): number {
  const units: Record<string, number | undefined> = { d: 24 * HOUR, h: HOUR, m: 60 };
  return [...String(time).matchAll(/([\d.]+)([dhm]?)/g)].reduce(
    (sum, [, count, unit = '']) => sum + Number(count) * (units[unit] ?? 1),
    0,
  );
}

const refuse = (status: number, ...errors: string[]): Refusal => new Refusal(status, '', { errors });

/** Vault's JWT auth method and key-value engines. */
export class Vault extends MockCloud<VaultTrust> {
  /** The tokens that have not been revoked. */
  readonly tokens = new Map<string, { role: Role; expiresAt: Date }>();
  protected readonly name = 'vault';
  protected readonly shape = settings(
    {},
    {
      namespace: text,
      path: text,
      bound_issuer: text,
      default_role: text,
      roles: byName(ROLE_SHAPE),
      kv1: byName(byName(anything)),
      kv2: byName(anything),
    },
  );

  protected badTrust(message: string): Refusal {
    return refuse(400, message);
  }

  routes(): Route[] {
    const route = (
      name: string,
      method: string,
      path: string,
      handle: (request: Request, trust: VaultTrust) => Reply | Promise<Reply>,
    ): Route =>
      this.route(name, method, `/v1/${path}`, (request) => {
        const { trust } = this;
        const namespace = String(request.headers['x-vault-namespace'] ?? '').replace(/\/$/, '');
        if (namespace !== (trust.namespace ?? '')) throw refuse(403, 'permission denied');
        return handle(request, trust);
      });
    return [
      route('login', 'POST', 'auth/(?<mount>.+)/login', (request, trust) => this.#logIn(request, trust)),
      route('revoke', 'POST', 'auth/token/revoke-self', (request) => {
        this.#roleOf(request);
        this.tokens.delete(String(request.headers['x-vault-token']));
        return { status: 204 };
      }),
      route('read', 'GET', '(?<path>.+)', (request, trust) => this.#read(request, trust)),
    ];
  }

  async #logIn(
    request: Request,
    { path = 'jwt', bound_issuer = GITHUB_ISSUER, default_role, roles }: VaultTrust,
  ): Promise<Reply> {
    if (request.params.mount !== path) throw refuse(403, 'permission denied');
    const body = await request.json<{ jwt: string; role: string }>();
    const name = body.role || default_role;
    if (!name) throw refuse(400, 'missing role');
    const role = roles?.[name];
    if (!role) throw refuse(400, `role "${name}" could not be found`);
    const claims = await this.ledger.verify(body.jwt);
    if (claims === 'expired')
      throw refuse(400, 'error validating token: invalid expiration time (exp) claim: token is expired');
    if (claims === 'invalid') throw refuse(400, 'error validating token: error verifying token signature');
    if (!this.ledger.isIssuer(bound_issuer)) throw refuse(400, 'error validating token: invalid issuer (iss) claim');
    checkBindings(role, claims);

    const token = this.ledger.secret('hvs.');
    const { seconds, expiresAt } = this.ledger.lifetime(secondsOf(role.token_ttl) || HOUR);
    this.tokens.set(token, { role, expiresAt });
    const auth = {
      client_token: token,
      policies: ['default'],
      metadata: { role: name },
      lease_duration: seconds,
      renewable: false,
    };
    return { status: 200, json: { auth } };
  }

  #roleOf({ headers }: Request): Role {
    const token = this.tokens.get(String(headers['x-vault-token']));
    if (!token || token.expiresAt <= new Date()) throw refuse(403, 'permission denied', 'invalid token');
    return token.role;
  }

  #read(request: Request, { kv1, kv2 }: VaultTrust): Reply {
    const { path = '' } = request.params;
    const { readable = ['*'] } = this.#roleOf(request);
    if (!readable.some((pattern) => matchesWildcard(pattern, path))) throw refuse(403, 'permission denied');
    if (kv1?.[path]) return { status: 200, json: { data: kv1[path] } };

    const versions = path.includes('/data/') ? listOf(kv2?.[path.replace('/data/', '/')]) : [];
    const version = Number(request.url.searchParams.get('version')) || versions.length;
    const data = versions[version - 1];
    if (data === undefined) throw refuse(404);
    const time = new Date().toISOString();
    const metadata = {
      version,
      created_time: time,
      deletion_time: data ? '' : time,
      destroyed: false,
      custom_metadata: null,
    };
    return { status: data ? 200 : 404, json: { data: { data, metadata } } };
  }
}

function checkBindings(role: Role, claims: Claims): void {
  if (!role.bound_audiences) throw refuse(400, 'audience claim found in JWT but no audiences bound to the role');
  if (!listOf(role.bound_audiences).includes(claims.aud ?? ''))
    throw refuse(400, 'error validating token: invalid audience (aud) claim');
  if (role.bound_subject && role.bound_subject !== claims.sub)
    throw refuse(400, 'error validating token: invalid subject (sub) claim');
  for (const [claim, wanted] of Object.entries(role.bound_claims ?? {})) {
    const actual = claims[claim];
    const fits = (value: string): boolean =>
      actual !== undefined && (role.bound_claims_type === 'glob' ? matchesWildcard(value, actual) : value === actual);
    if (!listOf(wanted).some(fits)) {
      throw refuse(400, `error validating claims: claim "${claim}" does not match any associated bound claim values`);
    }
  }
}
