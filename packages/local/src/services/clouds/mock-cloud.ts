import type { Refusal, Request, Route } from '../http/routes.ts';
import type { Ledger } from './common.ts';
import { anything, problemIn, settings, type Shape } from './shape.ts';

const CLOUDS = settings({}, { aws: anything, gcp: anything, azure: anything, vault: anything });

export const formOf = async (request: Request): Promise<Record<string, string | undefined>> =>
  Object.fromEntries(new URLSearchParams(await request.text()));

export const bearerOf = ({ headers }: Request): string => headers.authorization?.replace(/^Bearer /, '') ?? '';

/** One cloud, served under its `name`, which is also the key of its settings in the trust. */
export abstract class MockCloud<Settings extends object> {
  protected abstract readonly name: string;
  protected abstract readonly shape: Shape;
  protected readonly ledger: Ledger & { trust: object };

  constructor(ledger: Ledger & { trust: object }) {
    this.ledger = ledger;
  }

  abstract routes(): Route[];

  /** An error in this cloud's own form, which its clients show. */
  protected abstract badTrust(message: string): Refusal;

  /** Refuses the request if the settings are wrong: a misspelt key would keep everyone out, or let everyone in. */
  protected get trust(): Partial<Settings> {
    const { name, ledger } = this;
    const own = (ledger.trust as Record<string, Settings | undefined>)[name];
    const problem = own ? problemIn(own, this.shape, `trust.${name}`) : problemIn(ledger.trust, CLOUDS, 'trust');
    if (problem) throw this.badTrust(`The local mock cannot use its settings: ${problem}`);
    return own ?? {};
  }

  protected route(operation: string, method: string, path: string, handle: Route['handle']): Route {
    return {
      operation: `${this.name}.${operation}`,
      method,
      path: new RegExp(`^/clouds/${this.name}${path}$`),
      handle,
    };
  }
}
