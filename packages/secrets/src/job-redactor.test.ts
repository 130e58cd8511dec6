import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, expect, jest, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { createJobRedactor } from './job-redactor.ts';
import { rememberMasked } from './remembered.ts';
import { createReplacer } from './replacer.ts';

const SECRET = 'mAde/up+"9f3K"&x7';
const base64 = (text) => Buffer.from(text).toString('base64');
let temp;

function setJob(variables) {
  temp = mkdtempSync(path.join(tmpdir(), 'pitcrew-redactor-'));
  const state = path.join(temp, 'state');
  writeFileSync(state, '');
  jest.replaceProperty(process, 'env', { RUNNER_TEMP: temp, GITHUB_STATE: state, ...variables });
}

afterEach(() => {
  jest.restoreAllMocks();
  if (temp) rmSync(temp, { recursive: true, force: true });
});

test.each([
  ['as it is', SECRET, /^\*{3}$/],
  ['in a URL', `?q=${encodeURIComponent(SECRET)}`, /^\?q=\*{3}$/],
  ['in JSON', JSON.stringify([SECRET]), /^\["\*{3}"\]$/],
  ['in hex', Buffer.from(SECRET).toString('hex'), /^\*{3}$/],
  ...['', 'a', 'ab'].map((lead) => [`in base64 after "${lead}"`, base64(lead + SECRET), /^.{0,3}\*{3}.{0,3}$/]),
])('a token is cleared %s', (_, text, expected) => {
  setJob({ API_TOKEN: SECRET });
  expect(createJobRedactor([])(text)).toMatch(expected);
});

test.each([
  ['ACTIONS_RUNTIME_TOKEN', 'made.up-1.token', 'made.up-1.token'],
  ['ACTIONS_ID_TOKEN_REQUEST_TOKEN', 'made.up-2.token', 'made.up-2.token'],
  ['DB_PASSWORD', 'hunter2', 'hunter2'],
  ['DATABASE_URL', 'postgres://app:p%40ss-word@db/shop', 'p@ss-word'],
  ['BLOB_URL', 'https://host/file?v=1&sig=Ab3%2Fx9Qz', 'Ab3/x9Qz'],
  ['GOOGLE_CREDENTIALS', '{"type": "service_account", "private_key": "made-up-key-1"}', 'made-up-key-1'],
])('the secret in %s is found', (name, value, secret) => {
  setJob({ [name]: value });
  expect(createJobRedactor([])(`got ${secret}!`)).toBe('got ***!');
});

test.each([
  ['TOKEN', 'test'],
  ['CACHE_KEY', 'integration'],
  ['POSTGRES_PASSWORD', 'postgres'],
  ['MAX_TOKEN', '100000'],
  ['PWD', process.cwd()],
  ['BUILD_ID', 'a1b2-c3d4-e5f6'],
])('%s=%s is cleared only if it is named', (name, value) => {
  setJob({ [name]: value });
  expect([[], [name, 'UNSET']].map((names) => createJobRedactor(names)(`a ${value} b`))).toEqual([
    `a ${value} b`,
    'a *** b',
  ]);
});

test('what an earlier step masked is cleared, and is not on the disk as text', () => {
  setJob({ ACTIONS_RUNTIME_TOKEN: 'made.up-1.token' });
  rememberMasked([{ label: 'file', bytes: Buffer.from(SECRET) }]);
  expect(createJobRedactor([])(`a ${SECRET}`)).toBe('a ***');
  const folder = path.join(temp, 'pitcrew-masked');
  const stored = readdirSync(folder).map((name) => readFileSync(path.join(folder, name), 'latin1'));
  expect(stored.map((text) => text.includes(SECRET) || text.includes(base64(SECRET)))).toEqual([false]);
});

test('exactly the characters that belong to a form are replaced, also where forms overlap', () => {
  const unit = fc.constantFrom('a', 'A', 'é');
  const forms = fc.array(fc.string({ unit, minLength: 4, maxLength: 6 }), { maxLength: 20 });
  fc.assert(
    fc.property(forms, fc.string({ unit, maxLength: 40, size: 'max' }), (secrets, text) => {
      const kept = [...text];
      for (const secret of secrets) {
        for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1))
          kept.fill('*', at, at + secret.length);
      }
      expect(createReplacer(secrets)(text).replace(/\*+/g, '*')).toBe(kept.join('').replace(/\*+/g, '*'));
    }),
  );
});
