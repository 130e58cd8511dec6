import type { Route } from '../http/routes.ts';
import type { Issuer } from '../oidc/issuer.ts';
import { type AwsTrust, Sts } from './aws.ts';
import { type AzureTrust, Entra } from './azure.ts';
import { Ledger } from './common.ts';
import { type GcpTrust, Google } from './gcp.ts';
import { Vault, type VaultTrust } from './vault.ts';

/** Whom each cloud trusts, as plain JSON. A cloud that is left out refuses everyone. */
export interface Trust {
  aws?: AwsTrust;
  gcp?: GcpTrust;
  azure?: AzureTrust;
  vault?: VaultTrust;
}

/** The clouds' token endpoints, each under its own name below `url`. */
export class Clouds extends Ledger {
  readonly url: string;
  /** Read at each request, so a test can change it. */
  trust: Trust;
  readonly aws: Sts = new Sts(this);
  readonly gcp: Google = new Google(this);
  readonly azure: Entra = new Entra(this);
  readonly vault: Vault = new Vault(this);

  constructor(baseUrl: string, issuer: Issuer, trust: Trust = {}) {
    super(issuer);
    this.url = `${baseUrl}/clouds`;
    this.trust = trust;
  }

  routes(): Route[] {
    return [this.aws, this.gcp, this.azure, this.vault].flatMap((cloud) => cloud.routes());
  }
}
