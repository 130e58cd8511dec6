import type { IdTokenSource } from '@pitcrew/toolkit/oidc';
import type { GcpInputs } from './interface.ts';

export const JWT_TYPE = 'urn:ietf:params:oauth:token-type:jwt';

/** Where the login takes place. */
export interface Federation {
  /** `projects/…/providers/…` */
  provider: string;
  universe: string;
  /** With `{service}` in it. */
  endpoint: string;
  serviceAccount: string | undefined;
  source: IdTokenSource;
}

export function endpointOf({ endpoint, universe }: Pick<GcpInputs, 'endpoint' | 'universe'>): string {
  return endpoint ?? `https://{service}.${universe}`;
}

export function urlOf({ endpoint }: Federation, service: 'sts' | 'iamcredentials' | 'oauth2', path: string): string {
  return endpoint.replaceAll('{service}', service) + path;
}

export function accountUrl(federation: Federation, method: string): string {
  return urlOf(federation, 'iamcredentials', `/v1/projects/-/serviceAccounts/${federation.serviceAccount}:${method}`);
}

export function stsAudience({ universe, provider }: Federation): string {
  return `//iam.${universe}/${provider}`;
}

export function projectOf(serviceAccount = ''): string | undefined {
  // The default accounts of App Engine and Compute Engine have no project in their domain.
  return (/@([\w-]+)\..*iam\.gserviceaccount\.com$/.exec(serviceAccount) ??
    /^([\w-]+)@appspot\./.exec(serviceAccount))?.[1];
}

/** Clients fetch ID tokens through this by themselves, so it never goes stale. */
export function credentialFile(federation: Federation): object {
  const { source, serviceAccount, universe } = federation;
  return {
    type: 'external_account',
    audience: stsAudience(federation),
    subject_token_type: JWT_TYPE,
    token_url: urlOf(federation, 'sts', '/v1/token'),
    universe_domain: universe,
    credential_source: {
      url: source.url,
      headers: { Authorization: source.authorization },
      format: { type: 'json', subject_token_field_name: 'value' },
    },
    ...(serviceAccount && { service_account_impersonation_url: accountUrl(federation, 'generateAccessToken') }),
  };
}
