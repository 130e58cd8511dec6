import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { credentialFile, endpointOf, projectOf } from '../../actions/oidc-login/gcp/src/federation.ts';
import { describeWith, passed, root } from '../support/index.ts';
import { cloudSandbox, errorOf, keepVariables, nodeStep, variablesIn } from './support.ts';
import { nodeSdks } from './tools.ts';
import { ACCOUNT, JOB, POOL, PROVIDER, SUBJECT } from './trust.ts';

const sdks = await nodeSdks();
const SCOPE = 'https://www.googleapis.com/auth/devstorage.read_only';

describeWith(sdks)('google-auth-library gets tokens from the file, and again after their end', () => {
  // The project is always given: without one the library would ask Google for it.
  test.each([
    ['as the service account', { project_id: 'given' }, ACCOUNT],
    ['by direct federation', { project_id: 'given', service_account: '' }, SUBJECT],
  ])('%s', async (_, inputs, identity) => {
    const box = await cloudSandbox();
    // The library renews a token that has less than 5 minutes left.
    box.clouds.maxLifetimeSeconds = 200;
    const script = `const auth = new (require('google-auth-library').GoogleAuth)({ scopes: '${SCOPE}' });
      const got = [await auth.getProjectId(), await auth.getAccessToken(), await auth.getAccessToken()];
      require('fs').writeFileSync('got', JSON.stringify(got));`;
    passed(await box.login('gcp', inputs, { after: [nodeStep(sdks, script)] }));
    const [project, ...tokens] = JSON.parse(box.read('got'));
    expect(project).toBe('given');
    expect(tokens.map((token) => box.clouds.gcp.tokens.get(token))).toMatchObject(
      Array(2).fill({ identity, scope: SCOPE }),
    );
    expect([new Set(tokens).size, box.calls('oidc.token')]).toEqual([2, 3]);
  });
});

test("the set-up on the action's page trusts one branch, and not a new owner of the name", async () => {
  const page = readFileSync(path.join(root, 'actions/oidc-login/gcp/README.md'), 'utf8');
  const flag = (name) => new RegExp(`--${name}="?(.*?)"?(?: \\\\)?$`, 'm').exec(page)[1];
  const box = await cloudSandbox();
  const mapping = flag('attribute-mapping').split(',');
  box.clouds.trust.gcp.providers[PROVIDER] = {
    attributeMapping: Object.fromEntries(mapping.map((pair) => pair.split('='))),
    attributeCondition: flag('attribute-condition'),
  };
  // As the page says for a repository whose subject has no ids.
  box.clouds.trust.gcp.serviceAccounts[ACCOUNT].members = [flag('member').replace('acme@11/app@22', 'acme/app')];
  passed(await box.login('gcp'));
  errorOf(await box.login('gcp', {}, { github: { ...JOB.github, ref: 'refs/heads/other' } }));
  errorOf(await box.login('gcp', {}, { github: { ...JOB.github, repository_id: '99' } }));
});

test('an access token comes through delegates, with its scopes and lifetime', async () => {
  const box = await cloudSandbox();
  const target = 'target@other-project.iam.gserviceaccount.com';
  box.clouds.trust.gcp.serviceAccounts[target] = { members: [`serviceAccount:${ACCOUNT}`] };
  const inputs = {
    service_account: target,
    delegates: ACCOUNT,
    token_format: 'access_token',
    access_token_scopes: 'a,\nb',
    access_token_lifetime: '1m30s',
  };
  const started = Date.now();
  const { outputs } = passed(await box.login('gcp', inputs, { after: [keepVariables()] }));
  const token = box.clouds.gcp.tokens.get(outputs.access_token);
  expect(token).toMatchObject({ identity: target, scope: 'a b', expiresAt: new Date(outputs['expires-at']) });
  expect(token.expiresAt - 90_000).toBeGreaterThanOrEqual(started);
  expect(token.expiresAt - 90_000).toBeLessThanOrEqual(Date.now());
  expect(box.clouds.gcp.tokens.get(outputs.auth_token).identity).toBe(SUBJECT);
  expect(variablesIn(box)).toMatchObject({
    CLOUDSDK_AUTH_CREDENTIAL_FILE_OVERRIDE: outputs.credentials_file_path,
    CLOUDSDK_CORE_PROJECT: 'other-project',
  });
});

test('the mock takes a null for no delegates, as gcloud sends it', async () => {
  const box = await cloudSandbox();
  const { outputs } = passed(await box.login('gcp'));
  const reply = await fetch(`${box.clouds.url}/gcp/v1/projects/-/serviceAccounts/${ACCOUNT}:generateAccessToken`, {
    method: 'POST',
    headers: { authorization: `Bearer ${outputs.auth_token}` },
    body: JSON.stringify({ delegates: null, scope: [SCOPE] }),
  });
  expect(reply.status).toBe(200);
});

test('an ID token has the audience, and nothing is exported unless wanted', async () => {
  const box = await cloudSandbox();
  const wanted = { token_format: 'id_token', id_token_audience: 'https://run.example', id_token_include_email: true };
  const { outputs, env } = passed(
    await box.login('gcp', { ...wanted, create_credentials_file: false, export_environment_variables: false }),
  );
  const claims = JSON.parse(Buffer.from(outputs.id_token.split('.')[1], 'base64url'));
  expect(claims).toMatchObject({
    aud: 'https://run.example',
    email: ACCOUNT,
    exp: Date.parse(outputs['expires-at']) / 1000,
  });
  expect([env, outputs.credentials_file_path]).toEqual([{}, undefined]);
});

test('domain-wide delegation gives the token of a user who allows it', async () => {
  const box = await cloudSandbox();
  const inputs = { token_format: 'access_token', access_token_subject: 'admin@example.com' };
  expect(errorOf(await box.login('gcp', inputs))).toContain('has not delegated these scopes');
  box.clouds.trust.gcp.serviceAccounts[ACCOUNT].delegatedUsers = ['admin@example.com'];
  const { outputs } = passed(await box.login('gcp', inputs));
  expect(box.clouds.gcp.tokens.get(outputs.access_token).identity).toBe('admin@example.com');
});

test.each([
  [{ workload_identity_provider: PROVIDER.replace('123456789', 'my-project') }, "the project's number and not its id"],
  [{ workload_identity_provider: POOL }, '/providers/<provider>'],
  [{ token_format: 'id_token' }, '"id_token_audience" is required'],
  [{ token_format: 'access_token', service_account: '' }, 'needs service_account'],
  [{ delegates: ACCOUNT }, '"delegates" needs token_format'],
  [{ access_token_subject: 'admin@example.com' }, '"access_token_subject" needs "token_format: access_token"'],
  [{ access_token_lifetime: '1 day' }, 'expected a time'],
])('%j is refused before any request', async (inputs, message) => {
  const box = await cloudSandbox();
  expect(errorOf(await box.login('gcp', inputs))).toContain(message);
  expect(box.calls()).toBe(0);
});

test.each([
  [undefined, 'googleapis.com', 'https://sts.googleapis.com', 'https://iamcredentials.googleapis.com'],
  [undefined, 'sovereign.example', 'https://sts.sovereign.example', 'https://iamcredentials.sovereign.example'],
  ['https://{service}-x.example', 'googleapis.com', 'https://sts-x.example', 'https://iamcredentials-x.example'],
])('the addresses for the endpoint %s in %s', (endpoint, universe, sts, iam) => {
  const federation = {
    provider: PROVIDER,
    serviceAccount: ACCOUNT,
    universe,
    endpoint: endpointOf({ endpoint, universe }),
    source: {},
  };
  expect(credentialFile(federation)).toMatchObject({
    audience: `//iam.${universe}/${PROVIDER}`,
    token_url: `${sts}/v1/token`,
    service_account_impersonation_url: `${iam}/v1/projects/-/serviceAccounts/${ACCOUNT}:generateAccessToken`,
  });
});

test.each([
  [ACCOUNT, 'my-project'],
  ['my-project@appspot.gserviceaccount.com', 'my-project'],
  ['123-compute@developer.gserviceaccount.com', undefined],
])('the project of %s is %s', (account, project) => {
  expect(projectOf(account)).toBe(project);
});
