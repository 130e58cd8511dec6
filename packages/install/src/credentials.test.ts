import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, jest, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { fc, sandbox } from '../../../test/support/index.ts';
import { findCredentials, findLeak, publicLines } from './credentials.ts';

const SPELLINGS = [
  '//host/:_authToken=%',
  '_auth = %',
  '    npmAuthToken: "%"',
  '"//host/:_password" "%"',
  '"@scope" = { token = "%", url = "https://host" }',
  'index-url = https://me:%@host/simple',
  'POETRY_HTTP_BASIC_PRIVATE_PASSWORD=%',
  'machine host login me password %',
];

test('a credential is found in every spelling, and never reaches a key', () => {
  fc.assert(
    fc.property(fc.constantFrom(...SPELLINGS), fc.stringMatching(/^[A-Z0-9_-]{8,40}$/), (spelling, secret) => {
      const settings = [`omit=dev\r\n${spelling.replace('%', secret)}\r\n`];
      expect(findCredentials(settings)).toContain(secret);
      expect(publicLines(settings)).toEqual(publicLines([settings[0].replace(secret, 'ROTATED-VALUE')]));
      expect(publicLines(settings)[0]).toBe('omit=dev');
    }),
  );
});

test('what is no credential is left alone', () => {
  expect(
    findCredentials(['always-auth=true\n_authToken=${NOT_SET_ANYWHERE}\nregistry=https://host/@scope/name']),
  ).toEqual([]);
  expect(
    findCredentials(
      [],
      ['"js-token": "https://host/js-token.tgz"', 'git+ssh://git@host/repository', 'https://oauth2accesstoken@host/'],
    ),
  ).toEqual([]);
});

test('a credential is found behind a variable of any name, and in the place of the user', () => {
  const env = jest.replaceProperty(process, 'env', { MINE: 'made-up-secret' });
  for (const spelling of SPELLINGS) {
    expect(findCredentials([spelling.replace('%', '${MINE}')])).toContain('made-up-secret');
  }
  const inUrl = findCredentials([], ['https://${MINE}:x-oauth-basic@host/']);
  env.restore();
  expect([inUrl.includes('made-up-secret'), inUrl.includes('x-oauth-basic')]).toEqual([true, false]);
});

test.each([
  '# token generation is described in the wiki',
  '; no password required',
  "catalog:\n  '@octokit/auth-token': ^10.10.1\n  jsonwebtoken: catalog:default",
  'patchedDependencies:\n  jsonwebtoken: patches/jsonwebtoken.patch',
])('%j holds no credential', (settings) => {
  expect(findCredentials([settings])).toEqual([]);
});

test('any settings can be searched and put in a key', () => {
  const unit = fc.constantFrom('token', 'password', 'https://', '${', 'PATH', '%E0', ...'}=:@/ \t"\'#\r\n\0\ud800');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
      expect(findCredentials([text], [text]).filter(({ length }) => length < 8)).toEqual([]);
      expect(publicLines([text]).join('')).not.toMatch(/[\r\n]/);
    }),
  );
});

test('a credential is found across the boundary of two reads', async () => {
  const root = path.join((await sandbox()).directory, 'tree');
  writeFiles(root, { clean: 'x', large: `${'x'.repeat(4 * 1024 * 1024 - 3)}the-secret${'x'.repeat(100)}` });
  expect(await findLeak({ roots: [root] }, ['the-secret'])).toBe(path.join(root, 'large'));
  expect(await findLeak({ roots: [root] }, ['another-secret'])).toBeUndefined();
});

test('a credential is found inside an archive, encoded, and in the name of a folder', async () => {
  const { directory } = await sandbox();
  const leaks = {
    'a/state.gz': gzipSync('the-secret'.repeat(20)),
    'b/header': Buffer.from('me:the-secret').toString('base64'),
    'c/host+the-secret/package.json': '{}',
  };
  writeFiles(directory, leaks);
  const found = ['a', 'b', 'c'].map((name) => findLeak({ roots: [path.join(directory, name)] }, ['the-secret']));
  expect((await Promise.all(found)).map((file) => path.basename(file))).toEqual([
    'state.gz',
    'header',
    'host+the-secret',
  ]);
});
