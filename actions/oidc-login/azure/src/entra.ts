import { type Advice, denial, oauthToken, type Token } from '@pitcrew/login';
import {
  ask,
  type Claims,
  fetchIdToken,
  type IdToken,
  type IdTokenSource,
  inStep,
  refusal,
  retrying,
} from '@pitcrew/toolkit/oidc';

export interface Client {
  authority: string;
  tenantId: string;
  clientId: string;
}

// Microsoft may change its codes, so they choose a hint and decide nothing else.
const NOT_ABOUT_TRUST: Record<string, string> = {
  700016: 'this tenant has no such client-id. It is the application (client) id, not the object id.',
  90002: 'this cloud has no such tenant-id. Check it, and the input "environment".',
  900023: 'tenant-id is neither the id nor a domain of a tenant.',
  7000229: 'the app has no service principal in this tenant. Run: az ad sp create --id <client-id>',
  70011: 'access-token-scope is not a resource.',
  500011: 'this tenant does not know the resource in access-token-scope.',
};
const NO_SUBJECT = 'no federated credential has this subject. A new one can take some minutes to work.';
const ABOUT_TRUST: Record<string, string> = {
  70021: NO_SUBJECT,
  700213: NO_SUBJECT,
  700211: 'no federated credential has this issuer.',
  700212: 'the federated credential has another audience. Change it, or set the input "audience" to it.',
  7002138: "a federated credential's subject differs from this one in letter case, which counts.",
  70025: 'the identity has no federated credential.',
};
const EXPIRED_ON_THE_WAY = '700024';

export function logIn(
  { authority, tenantId, clientId }: Client,
  source: IdTokenSource,
  scope: string,
): Promise<{ idToken: IdToken; token: Token }> {
  return retrying(inStep, async () => {
    const idToken = await fetchIdToken(source, inStep);
    const form = {
      grant_type: 'client_credentials',
      client_id: clientId,
      scope,
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: idToken.value,
    };
    const response = await ask(`${authority}/${tenantId}/oauth2/v2.0/token`, { method: 'POST', form });
    const token = oauthToken(response);
    if (token) return { idToken, token };

    const { error, error_description: said } = response.json<{ error: string; error_description: string }>() ?? {};
    const code = /AADSTS(\d+)/.exec(typeof said === 'string' ? said : '')?.[1] ?? '';
    const line = refusal(
      'Microsoft Entra',
      response,
      said,
      code === EXPIRED_ON_THE_WAY || error === 'temporarily_unavailable',
    );
    throw denial(line, idToken.claims, advise(code, clientId, idToken.claims));
  });
}

function advise(code: string, clientId: string, { iss, sub, aud }: Claims): Advice {
  const cause = ABOUT_TRUST[code];
  if (!cause) {
    const unknown = 'a setting of the app or the tenant, which Entra names above.';
    return { cause: NOT_ABOUT_TRUST[code] ?? unknown, apartFromTrust: code in NOT_ABOUT_TRUST };
  }
  const credential = { name: sub.replace(/\W+/g, '-').slice(0, 120), issuer: iss, subject: sub, audiences: [aud] };
  return {
    cause,
    fix: {
      where: `add this federated credential (for an app: az ad app federated-credential create --id ${clientId} --parameters FILE)`,
      text: JSON.stringify(credential, null, 2),
    },
  };
}
