import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { allows } from '../../packages/local/src/services/clouds/iam-policy.ts';
import { CLIENT, JOB, PROVIDER, ROLE, TENANT, trust } from '../oidc-login/trust.ts';
import { sandbox } from '../support/index.ts';

let box, other;
beforeAll(async () => {
  [box, other] = [await sandbox({ shared: true }), await sandbox({ shared: true })];
});
beforeEach(() => {
  box.services.clouds.trust = trust();
  box.services.oidc.lifetimeSeconds = 300;
});

async function idToken(audience, { services } = box, ref = 'refs/heads/main') {
  const { stepEnv } = await services.connect({ ...JOB, github: { ...JOB.github, ref, event: {} } });
  const headers = { authorization: `Bearer ${stepEnv.ACTIONS_ID_TOKEN_REQUEST_TOKEN}` };
  return (await (await fetch(`${stepEnv.ACTIONS_ID_TOKEN_REQUEST_URL}&audience=${audience}`, { headers })).json())
    .value;
}

const form = (fields) => new URLSearchParams(fields);
const ELSEWHERE = 'https://issuer.example';

describe.each([
  {
    path: 'aws',
    audience: 'sts.amazonaws.com',
    body: (token) =>
      form({ Action: 'AssumeRoleWithWebIdentity', RoleArn: ROLE, RoleSessionName: 'test', WebIdentityToken: token }),
    distrust: ({ aws }) =>
      (aws.roles[ROLE].trustPolicy.Statement.Principal.Federated =
        'arn:aws:iam::123456789012:oidc-provider/issuer.example'),
  },
  {
    path: 'gcp/v1/token',
    audience: `https://iam.googleapis.com/${PROVIDER}`,
    body: (token) =>
      form({
        grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
        audience: `//iam.googleapis.com/${PROVIDER}`,
        subject_token: token,
      }),
    distrust: ({ gcp }) => (gcp.providers[PROVIDER].issuerUri = ELSEWHERE),
  },
  {
    path: `azure/${TENANT}/oauth2/v2.0/token`,
    audience: 'api://AzureADTokenExchange',
    body: (token) =>
      form({
        grant_type: 'client_credentials',
        client_id: CLIENT,
        scope: 'api://x/.default',
        client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
        client_assertion: token,
      }),
    distrust: ({ azure }) => (azure.applications[CLIENT].federatedCredentials[0].issuer = ELSEWHERE),
  },
  {
    path: 'vault/v1/auth/jwt/login',
    audience: 'http://github.localhost/acme',
    body: (jwt) => JSON.stringify({ role: 'deploy', jwt }),
    distrust: ({ vault }) => (vault.bound_issuer = ELSEWHERE),
  },
])('$path', ({ path, audience, body, distrust }) => {
  const statusFor = async (token) =>
    (await fetch(`${box.services.clouds.url}/${path}`, { method: 'POST', body: body(await token) })).status;
  const expectRefusal = async (token) => expect([400, 401, 403]).toContain(await statusFor(token));

  test('accepts the trusted job', async () => expect(await statusFor(idToken(audience))).toBe(200));
  test('checks the signature', async () => {
    const [first, second] = [await idToken(audience), await idToken(audience)].map((token) => token.split('.'));
    await expectRefusal(first.with(2, second[2]).join('.'));
  });
  test("refuses another sandbox's token", () => expectRefusal(idToken(audience, other)));
  test('checks the audience', () => expectRefusal(idToken('other')));
  test('checks the subject', () => expectRefusal(idToken(audience, box, 'refs/heads/main2')));
  test('checks the issuer', () => {
    distrust(box.services.clouds.trust);
    return expectRefusal(idToken(audience));
  });
  test('checks the expiry', () => {
    box.services.oidc.lifetimeSeconds = -1;
    return expectRefusal(idToken(audience));
  });
});

describe('an IAM trust policy', () => {
  const attempt = { action: 'sts:AssumeRole', principals: ['me'], context: { sub: 'repo:a/b.c:ref:main' } };
  const statement = (Condition, Effect = 'Allow') => ({
    Effect,
    Principal: { AWS: 'me' },
    Action: 'sts:Assume*',
    Condition,
  });

  test.each([
    [{ StringLike: { Sub: 'repo:a/b?c:*' } }, true],
    [{ StringEquals: { sub: 'repo:a/b.c:*' } }, false],
    [{ StringLike: { sub: ['x', 'repo:A/*'] } }, false],
    [{ StringEqualsIgnoreCase: { sub: 'repo:A/b.c:ref:main' } }, true],
    [{ StringNotLike: { sub: ['x', '*main'] } }, false],
    [{ StringEquals: { absent: 'x' } }, false],
    [{ StringEqualsIfExists: { absent: 'x' } }, true],
    [{ 'ForAllValues:StringEquals': { absent: 'x' } }, true],
    [{ StringLike: { sub: '*' }, StringNotEquals: { sub: 'repo:a/b.c:ref:main' } }, false],
  ])('with %j gives %s', (condition, expected) => {
    expect(allows({ Statement: statement(condition) }, attempt)).toBe(expected);
  });

  test('lets a denial win, and does not guess at other conditions', () => {
    expect(allows({ Statement: [statement({}), statement({}, 'Deny')] }, attempt)).toBe(false);
    expect(() => allows({ Statement: statement({ Bool: { x: 'true' } }) }, attempt)).toThrow(
      'does not support the condition Bool',
    );
  });
});
