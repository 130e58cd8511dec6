import { beforeAll, expect, test } from '@jest/globals';
import { azureCli } from '../oidc-login/tools.ts';
import { describeWith, exec, passed, sandbox } from '../support/index.ts';

// az depends on PyJWT, which saves an install of its own.
const pyjwt = await azureCli();
const permissions = { 'id-token': 'write' };
const claimsOf = (token) => JSON.parse(Buffer.from(token.split('.')[1], 'base64url'));
const pullRequest = (from) => ({ pull_request: { head: { repo: { full_name: from } } } });

let box;
beforeAll(async () => {
  box = await sandbox({ shared: true });
});

async function connect({ github, ...identity } = {}) {
  const context = { repository: 'acme/app', repository_id: '22', repository_owner_id: '11', event_name: 'push' };
  const connection = await box.services.connect({
    github: { ...context, ref: 'refs/heads/main', event: {}, ...github },
    permissions,
    ...identity,
  });
  const { ACTIONS_ID_TOKEN_REQUEST_URL: url, ACTIONS_ID_TOKEN_REQUEST_TOKEN: bearer } = connection.stepEnv;
  return { ...connection, ask: (token = bearer) => fetch(url, { headers: { authorization: `Bearer ${token}` } }) };
}

test("the unmodified getIDToken gets the job's claims, and the request token is masked", async () => {
  const { outputs, log } = passed(
    await box.runAction('test/fixtures/id-token-client', {
      with: { audience: 'api://a b&c' },
      after: [{ run: 'echo "bearer $ACTIONS_ID_TOKEN_REQUEST_TOKEN"' }],
      github: { ref: 'refs/tags/v1', run_id: '7' },
      permissions,
    }),
  );
  const claims = claimsOf(outputs.token);
  expect(claims).toMatchObject({
    iss: box.services.oidc.url,
    aud: 'api://a b&c',
    sub: 'repo:local/project:ref:refs/tags/v1',
    exp: claims.iat + 300,
    actor: 'local',
    ref_type: 'tag',
    repository_owner: 'local',
    run_id: '7',
  });
  expect(log).toContain('bearer ***');
});

describeWith(pyjwt)('PyJWT, by way of discovery and JWKS', () => {
  const script = `
import json, sys, urllib.request, jwt
issuer, *tokens = sys.argv[1:]
keys = jwt.PyJWKClient(json.load(urllib.request.urlopen(issuer + "/.well-known/openid-configuration"))["jwks_uri"])
for token in tokens:
    try:
        key = keys.get_signing_key_from_jwt(token)
        print(jwt.decode(token, key, ["RS256"], issuer=issuer, audience="https://github.com/acme")["sub"])
    except jwt.PyJWTError as error:
        print(type(error).__name__)`;

  test('accepts a token, but not with the claims of another', async () => {
    const tokenFor = async (ref) => (await (await (await connect({ github: { ref } })).ask()).json()).value;
    const [main, other] = [await tokenFor('refs/heads/main'), await tokenFor('refs/heads/other')];
    const mixed = main.split('.').with(1, other.split('.')[1]).join('.');
    const printed = await exec(`${pyjwt.bin}/python`, ['-c', script, box.services.oidc.url, main, mixed], {
      env: { ...process.env, no_proxy: '127.0.0.1' },
    });
    expect(printed).toBe('repo:acme/app:ref:refs/heads/main\nInvalidSignatureError\n');
  });
});

test.each([
  [{ github: { event_name: 'pull_request', event: pullRequest('acme/app') } }, {}, 'repo:acme/app:pull_request'],
  [{ github: { event_name: 'pull_request_target', event: pullRequest('x/app') } }, {}, 'repo:acme/app:pull_request'],
  [{ github: { event_name: 'pull_request' }, environment: 'eu:prod' }, {}, 'repo:acme/app:environment:eu%3Aprod'],
  [{}, { ids: true }, 'repo:acme@11/app@22:ref:refs/heads/main'],
  [
    { jobWorkflowRef: 'acme/ci/.github/workflows/d.yml@v1' },
    { keys: ['repository_owner', 'job_workflow_ref'] },
    'repository_owner:acme:job_workflow_ref:acme/ci/.github/workflows/d.yml@v1',
  ],
])('subject %#', async (identity, format, sub) => {
  const { oidc } = box.services;
  const usual = oidc.subject;
  oidc.subject = { ...usual, ...format };
  const { value } = await (await (await connect(identity)).ask()).json();
  oidc.subject = usual;
  expect(claimsOf(value).sub).toBe(sub);
});

test.each([
  ['without id-token: write', { permissions: { 'id-token': 'none', contents: 'write' } }],
  ["for a fork's pull request", { github: { event_name: 'pull_request', event: pullRequest('other/app') } }],
])('nothing is offered %s', async (_, identity) => {
  expect((await connect(identity)).stepEnv).toEqual({});
});

test("only the job's request token is accepted, and only while the job runs", async () => {
  const job = await connect();
  for (const wrong of ['', job.githubToken, job.actionEnv.ACTIONS_RUNTIME_TOKEN]) {
    expect((await job.ask(wrong)).status).toBe(401);
  }
  expect((await job.ask()).status).toBe(200);
  job.close();
  expect((await job.ask()).status).toBe(401);
});
