import { expect, test } from '@jest/globals';
import { plainMasks } from '@pitcrew/secrets';
import { UserError } from '@pitcrew/toolkit';
import { fc } from '../../../../test/support/index.ts';
import { parseRequests } from './requests.ts';
import { decode, fieldsOf, select } from './values.ts';

const FIELDS = { 'api-key': 'k', 'tls.key': 't', 'a b': 's', db: { hosts: ['one', 'two'] }, on: false, none: null };
const pick = async (entry, fields = FIELDS) =>
  (await select(fields, parseRequests(`path ${entry}`)[0])).map(Object.values);

test.each([
  ['api-key', [['apikey', 'APIKEY', 'k']]],
  ['api-key|my-name', [['my-name', 'my-name', 'k']]],
  ['"tls.key"', [['tls__key', 'TLS__KEY', 't']]],
  ["'tls.key' | K", [['K', 'K', 't']]],
  ["'tls.key'", [['tls__key', 'TLS__KEY', 't']]],
  ["db.'hosts'[0] | K", [['K', 'K', 'one']]],
  ['$.$ | ALL', [['ALL', 'ALL', JSON.stringify(FIELDS)]]],
  ['$.db.hosts[-1] | K', [['K', 'K', 'two']]],
  ['db.$keys() | K', [['K', 'K', 'hosts']]],
  ['tls.key', [['tls__key', 'TLS__KEY', 't']]],
  ['`a b`', [['ab', 'AB', 's']]],
  ['db.hosts[1] | HOST', [['HOST', 'HOST', 'two']]],
  ['db.hosts', [['db__hosts', 'DB__HOSTS', '["one","two"]']]],
  ['on', [['on', 'ON', 'false']]],
  ['none', [['none', 'NONE', 'null']]],
])('%s', async (entry, expected) => {
  expect(await pick(entry)).toEqual(expected);
});

test('wildcards take every key', async () => {
  expect(await pick('* | app_', { aB: '1' })).toEqual([['app_aB', 'APP_AB', '1']]);
  expect(await pick('**', { aB: '1' })).toEqual([['aB', 'aB', '1']]);
});

test.each(['constructor', 'db.hosts.length', 'api-key.length', '$keys(a)'])('%s is not a field', async (entry) => {
  await expect(pick(entry)).rejects.toThrow('has no');
});

test.each(['path', 'path a b', 'path a |'])('"%s" is refused', (text) => {
  expect(() => parseRequests(text)).toThrow('expected "<path> <key>"');
});

test('entries are found however they are separated', () => {
  const word = fc.stringMatching(/^[a-z_]{1,8}$/);
  const entry = fc.record({
    path: word.map((name) => `kv/data/${name}`),
    selector: word,
    name: fc.option(word, { nil: undefined }),
  });
  fc.assert(
    fc.property(
      fc.array(entry),
      fc.constantFrom(';', ' ;\r\n ', '\n', '\r\n\r\n', '\r', '\u00a0\t\n\ufeff', ';\n # a; b\n'),
      (entries, separator) => {
        const text = entries
          .map(({ path, selector, name }) => `${path}  ${selector}${name ? ` | ${name}` : ''}${separator}`)
          .join('');
        expect(parseRequests(text)).toEqual(entries);
      },
    ),
  );
});

test('a # in a path is part of it', () => {
  expect(parseRequests('kv/c#1 key')[0].path).toBe('kv/c%231');
});

test('any list gives text values or a message, from any fields', async () => {
  const unit = fc.constantFrom(...'a.[]0"`\'$*|;# \n', '__proto__', 'kv/a ', 'kv/a *');
  const fields = fc.dictionary(fc.string({ unit }), fc.jsonValue());
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 5 }), fields, async (list, data) => {
      try {
        const read = parseRequests(`kv/a ${list}`).map((entry) => select(fieldsOf(JSON.stringify({ data })), entry));
        const secrets = (await Promise.all(read)).flat();
        return secrets.every(({ variable, value }) => /^[^\s=]+$/.test(variable) && Array.isArray(plainMasks(value)));
      } catch (error) {
        return error instanceof UserError || error.message.startsWith('expected "<path>');
      }
    }),
  );
});

test('numbers keep their digits', async () => {
  const fields = fieldsOf('{"data": {"id": 12345678901234567890, "list": [1.10, 1e3]}}');
  expect((await pick('*', fields)).map((secret) => secret[2])).toEqual(['12345678901234567890', '[1.10,1e3]']);
});

test('a value is decoded whole or refused', () => {
  expect(decode({ value: 'w6\nk=' }, 'base64')).toBe('é');
  expect(decode({ value: 'C3A9' }, 'hex')).toBe('é');
  expect(() => decode({ value: 'abc' }, 'hex')).toThrow('is not hex');
  expect(() => decode({ value: 'not base64!' }, 'base64')).toThrow('is not base64');
  expect(() => decode({ value: 'ff00' }, 'hex')).toThrow('is binary');
});

test('brackets on a line of their own are not masked', () => {
  expect(plainMasks('{\n"a": "long enough"\n}')).toEqual(['"a": "long enough"', 'long enough']);
});

test.each([
  ['postgres://app:hunter-2-x@db/shop', 'hunter-2-x'],
  ['USER=app\nPASSWORD=hunter-2-x', 'hunter-2-x'],
  ['{"env": "production"}', 'production'],
  ['{"type": "{\\"a\\": \\"long enough\\"}"}', 'long enough'],
  ['80', '80'],
])('%j has the mask %j', (value, mask) => {
  expect(plainMasks(value)).toContain(mask);
});
