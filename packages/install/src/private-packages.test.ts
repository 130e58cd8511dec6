import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { findLogin } from './private-packages.ts';

beforeEach(() => {
  jest.replaceProperty(process, 'env', { TOKEN: 'made-up-token', EMPTY: '' });
});
afterEach(() => jest.restoreAllMocks());

test.each([
  '//host/:_authToken=${TOKEN}',
  '//host/:_authToken=abc',
  'npmAuthIdent: "me:pw"',
  '//host/:keyfile=/keys/client.pem',
  'npm_config_certfile=/keys/client.pem',
  'httpsKeyFilePath: /keys/client.pem',
  '//host/:tokenHelper=/bin/token',
  'UV_INDEX_PRIVATE_PASSWORD=pw',
  'PIP_INDEX_URL=https://me:pw@host/simple',
  'PIP_CLIENT_CERT=/keys/client.pem',
  'keyring-provider = "subprocess"',
  '--keyring-provider subprocess',
  'machine host login me password pw',
])('%j is a login', (settings) => {
  expect(findLogin([settings], [])).toBe('registry credentials');
});

test.each([
  '//host/:_authToken=${UNSET}',
  '//host/:_authToken=${EMPTY}\nregistry=https://host/',
  'NODE_AUTH_TOKEN=',
  'NODE_AUTH_TOKEN=XXXXX-XXXXX-XXXXX-XXXXX',
  'npmAuthToken: "${EMPTY:-}"',
  '# //host/:keyfile=/keys/client.pem',
  'cafile=/certificates/ca.pem\nalways-auth=true',
  'keyring-provider = "disabled"',
  'catalog:\n  jsonwebtoken: ^9\n  js-token: latest\n  zxcvbn-password: "*"\n  key: 1.0.0',
  'allowBuilds:\n  some-token: true',
])('%j is none', (settings) => {
  expect(findLogin([settings], [])).toBeUndefined();
});

test.each(['git+ssh://git@host/a/b.git#1', 'github:a/b', 'source = { git = "https://host/a/b?rev=1" }'])(
  'an SSH agent is a login for the dependency %s',
  (dependency) => {
    process.env.SSH_AUTH_SOCK = '/agent';
    expect(findLogin([], [dependency])).toBe('a Git dependency and a login for Git');
    expect(findLogin([], ['https://host/a/-/a-1.0.0.tgz'])).toBeUndefined();
  },
);
