import { randomBytes } from 'node:crypto';
import type { Issuer } from '../oidc/issuer.ts';

export type OneOrMore<Item> = Item | Item[];
export type Claims = Record<string, string | undefined>;

export const GITHUB_ISSUER = 'https://token.actions.githubusercontent.com';

export const listOf = <Item>(value: OneOrMore<Item> | undefined): Item[] => [value ?? []].flat() as Item[];

/** `*` is any text and, with `single`, `?` any one character. */
export function matchesWildcard(pattern: string, text: string, single = false): boolean {
  const source = pattern.replace(/[^\w]/g, (sign) =>
    sign === '*' ? '.*' : single && sign === '?' ? '.' : `\\${sign}`,
  );
  return new RegExp(`^${source}$`, 's').test(text);
}

/** What all the mocks have in common: how they check ID tokens, and the credentials that they have given out. */
export class Ledger {
  /** Cuts every credential's life short, for tests of expiry. */
  maxLifetimeSeconds = Infinity;
  /** Every secret so far, for tests that look for leaks. */
  readonly issued: string[] = [];
  readonly #issuer: Issuer;

  constructor(issuer: Issuer) {
    this.#issuer = issuer;
  }

  /** The claims of a valid token, or what is wrong with it. */
  verify(token: string | null | undefined): Promise<Claims | 'expired' | 'invalid'> {
    return this.#issuer.verify(token ?? '').then(
      (claims) => claims as Claims,
      (error: { code?: string }) => (error.code === 'ERR_JWT_EXPIRED' ? 'expired' : 'invalid'),
    );
  }

  /** GitHub's issuer counts as the local one, so that a real policy can be tried unchanged. */
  isIssuer(url: string | undefined): boolean {
    return url === GITHUB_ISSUER || url === this.#issuer.url;
  }

  /** The two names of the issuer without their scheme, as AWS writes them. */
  get issuerNames(): string[] {
    return [GITHUB_ISSUER, this.#issuer.url].map((url) => url.replace(/^\w+:\/\//, ''));
  }

  secret(prefix = '', encoding: 'base64' | 'base64url' = 'base64url'): string {
    const secret = prefix + randomBytes(30).toString(encoding);
    this.issued.push(secret);
    return secret;
  }

  lifetime(wantedSeconds: number): { seconds: number; expiresAt: Date } {
    const seconds = Math.min(wantedSeconds, this.maxLifetimeSeconds);
    return { seconds, expiresAt: new Date(Date.now() + seconds * 1000) };
  }
}
