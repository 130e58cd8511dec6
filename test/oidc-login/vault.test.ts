import { expect, test } from '@jest/globals';
import { peer } from '../bench/harness.ts';
import { describeWith, messages, passed } from '../support/index.ts';
import { behindTls, certificate, cloudSandbox, errorOf, keepVariables, variablesIn } from './support.ts';
import { pythonClients } from './tools.ts';
import { INPUTS, NPM_TOKEN } from './trust.ts';

const [python, tls] = [await pythonClients(), await certificate()];

async function vaultWith(settings) {
  const box = await cloudSandbox();
  Object.assign(box.clouds.trust.vault, settings);
  return box;
}

describeWith(python)('hvac', () => {
  test('reads with the exported token, logs in by itself, and finds the token revoked afterwards', async () => {
    const box = await vaultWith({ namespace: 'team/a', kv1: { 'old/app': { user: 'one' } } });
    const run = `import hvac, json, os, requests
client = hvac.Client(namespace=os.environ["VAULT_NAMESPACE"])
got = [client.secrets.kv.v2.read_secret_version("ci", raise_on_deleted_version=True)["data"]["data"]]
jwt = requests.get(os.environ["ACTIONS_ID_TOKEN_REQUEST_URL"], headers={"Authorization": "Bearer " + os.environ["ACTIONS_ID_TOKEN_REQUEST_TOKEN"]})
client.auth.jwt.jwt_login("deploy", jwt.json()["value"])
got += [client.secrets.kv.v1.read_secret("app", mount_point="old")["data"], client.token]
json.dump(got, open("got", "w"))`;
    const inputs = { url: `${box.clouds.url}/vault`, namespace: 'team/a', exportToken: true };
    passed(await box.login('vault', inputs, { after: [{ shell: `${python.bin}/python {0}`, run }] }));
    const [v2, v1, ownToken] = JSON.parse(box.read('got'));
    expect([v2, v1]).toEqual([{ npm_token: NPM_TOKEN }, { user: 'one' }]);
    expect([...box.clouds.vault.tokens.keys()]).toEqual([ownToken]);
  });
});

test('values arrive unaltered and masked, from both KV versions', async () => {
  const values = {
    spaces: '  padded-value \t',
    lines: '\nfirst-line\r\nsecond-line\n\n',
    signs: '%0A "é🔑" $HOME\\n ::error::x',
    document: '{\n  "password": "inside-the-json"\n}',
    empty: '',
  };
  const box = await vaultWith({
    kv1: { 'old/app': { data: { a: 'field-named-data' }, port: 5432 } },
    kv2: { 'secret/app': [{ spaces: 'older-value' }, values] },
  });
  const secrets = 'secret/data/app *;\r\n secret/data/app?version=1 spaces | OLDER\nold/app data\nold/app port';
  const after = [keepVariables(), { run: 'echo "$SPACES$LINES$SIGNS"; echo "{ inside-the-json } $PORT"' }];
  const { outputs, log } = passed(await box.login('vault', { secrets, unmasked: 'PORT' }, { after }));
  const expected = { ...values, OLDER: 'older-value', data: '{"a":"field-named-data"}', port: '5432' };
  expect(outputs).toEqual({ ...expected, 'expires-at': expect.stringMatching(/Z$/) });
  expect(variablesIn(box)).toMatchObject(
    Object.fromEntries(Object.entries(expected).map(([name, value]) => [name.toUpperCase(), value])),
  );
  expect(log).toContain('\n{ *** } 5432\n');
  expect(log).not.toMatch(/padded-value|first-line|second-line|🔑/);
  expect(box.calls('vault.read')).toBe(3);
});

test.each([
  ['secret/ci npm_token', 'Vault has nothing at secret/ci. In a KV version 2 engine, the path is <mount>/data/<name>.'],
  ['secret/data/gone key', 'That version of secret/data/gone is deleted.'],
  ['secret/data/ci token', 'secret/data/ci has no token. Its keys: npm_token.'],
  ['secret/data/ci $.$ | NPM_TOKEN', 'Two secrets would have the name NPM_TOKEN'],
  ['other/data/ci key', 'policy needs: path "other/data/ci" { capabilities = ["read"] }'],
])('when "%s" cannot be read, nothing is exported and the token is revoked', async (entry, message) => {
  const box = await cloudSandbox();
  box.clouds.trust.vault.kv2['secret/gone'] = [null];
  box.clouds.trust.vault.roles.deploy.readable = ['secret/*'];
  const result = await box.login('vault', { secrets: `secret/data/ci npm_token; ${entry}` });
  expect(errorOf(result)).toContain(message);
  expect([result.env, result.outputs, box.clouds.vault.tokens.size]).toEqual([
    {},
    { errorMessage: errorOf(result) },
    0,
  ]);
});

test('the switches: a missing path, decoding, no variables, and a token that is kept', async () => {
  const box = await vaultWith({ default_role: 'deploy', kv1: { 'old/app': { key: btoa('decoded-value') } } });
  const switches = {
    ignoreNotFound: true,
    secretEncodingType: 'base64',
    exportEnv: false,
    outputToken: true,
    revokeToken: false,
  };
  const result = passed(
    await box.login(
      'vault',
      { url: '', role: '', secrets: 'old/none key; old/app key', ...switches },
      { env: { VAULT_ADDR: `${box.clouds.url}/vault/` } },
    ),
  );
  expect(messages(result, 'warning')).toEqual([expect.stringContaining('nothing at old/none')]);
  expect([result.outputs.key, result.env]).toEqual(['decoded-value', {}]);
  expect([...box.clouds.vault.tokens.keys()]).toEqual([result.outputs.vault_token]);
});

test('a revocation that fails is a warning', async () => {
  const box = await cloudSandbox();
  box.services.traffic.fail({ on: 'vault.revoke', status: 403 });
  expect(messages(passed(await box.login('vault')), 'warning')).toEqual([
    expect.stringMatching(/^The Vault token was not revoked/),
  ]);
});

describeWith(tls)('TLS', () => {
  test('an unknown authority fails at once, unless the check is switched off', async () => {
    const box = await cloudSandbox();
    const url = await behindTls(box, 'vault', tls);
    expect(errorOf(await box.login('vault', { url }))).toContain('self-signed certificate');
    expect(box.calls('oidc.token')).toBe(1);
    passed(await box.login('vault', { url, tlsSkipVerify: true }));
  });

  test('the certificates and headers are used, by the post step too', async () => {
    const box = await cloudSandbox();
    const seen = [];
    const url = await behindTls(box, 'vault', { ...tls, ca: tls.cert, requestCert: true }, seen);
    const inputs = {
      url,
      caCertificate: btoa(tls.cert),
      clientCertificate: tls.cert,
      clientKey: btoa(tls.key),
      extraHeaders: 'X-Gate: a: b\r\nx-gate: c',
    };
    const { log } = passed(await box.login('vault', inputs, { debug: true }));
    expect(seen.map((headers) => headers['x-gate'])).toEqual(Array(3).fill('a: b, c'));
    expect([box.clouds.vault.tokens.size, log.includes(tls.key.split('\n')[1])]).toEqual([0, false]);
  });
});

test.each([
  [{ secrets: 'secret/data/none key' }, 'Vault has nothing at secret/data/none'],
  [{ secrets: 'only-a-path' }, 'expected "<path> <key>"'],
])('errorMessage says why %j failed', async (inputs, message) => {
  const result = await (await cloudSandbox()).login('vault', inputs);
  expect(result.outputs.errorMessage).toContain(message);
});

describeWith(peer('hashicorp/vault-action'))("beside HashiCorp's bundle", () => {
  const secret = {
    token: 'plain-value',
    'api-key': 'with-a-dash',
    'tls.key': 'with-a-dot',
    '.dockerconfigjson': 'starts-with-a-dot',
    db: { hosts: ['host-one', 'host-two'], 'pass-word': 'nested-value', port: 5432 },
    users: [
      { name: 'first-user', key: 'first-key' },
      { name: 'second-user', key: 'second-key' },
    ],
  };
  const selectors = [
    ...[
      'token',
      'api-key | K',
      '"api-key"',
      'token | my-name',
      'db',
      'db.port',
      'db.hosts[1] | K',
      "db.'pass-word' | K",
    ],
    ...["'tls.key'", "'tls.key' | K", '`tls.key` | K', "'.dockerconfigjson' | K", '$.$ | ALL', '$.token | K'],
    ...['*', '**', '* | APP_', '** | app_', 'users.name | K', 'db.hosts[-1] | K', 'db.* | K', '$.$keys() | K'],
    ...["$.users[name='second-user'].key | K", "$.$lookup($,'tls.key') | K"],
  ];

  test.each(selectors)('%s gives the same outputs and variables', async (selector) => {
    const box = await vaultWith({ kv2: { 'secret/app': secret } });
    const inputs = {
      ...INPUTS.vault,
      method: 'jwt',
      url: `${box.clouds.url}/vault`,
      secrets: `secret/data/app ${selector}`,
    };
    const run = async (folder) => {
      const { outputs } = passed(await box.runAction(folder, { with: inputs, after: [keepVariables()] }));
      const names = Object.keys(outputs).filter((name) => name !== 'expires-at');
      const variables = variablesIn(box);
      return names.map((name) => [name, outputs[name], variables[name], variables[name.toUpperCase()]]);
    };
    expect(await run('actions/oidc-login/vault')).toEqual(await run(peer('hashicorp/vault-action')));
  });
});
