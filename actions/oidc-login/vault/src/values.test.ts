import { expect, test } from '@jest/globals';
import { UserError } from '@pitcrew/toolkit';
import { fc } from '../../../../test/support/index.ts';
import { parseRequests } from './requests.ts';
import { decode, fieldsOf, masksFor, select } from './values.ts';

const FIELDS = { 'api-key': 'k', 'tls.key': 't', 'a b': 's', db: { hosts: ['one', 'two'] }, on: false, none: null };
const pick = (entry, fields = FIELDS) => select(fields, parseRequests(`path ${entry}`)[0]).map(Object.values);

test.each([
  ['api-key', [['apikey', 'APIKEY', 'k']]],
  ['api-key|my-name', [['my-name', 'my-name', 'k']]],
  ['"tls.key"', [['tls__key', 'TLS__KEY', 't']]],
  ['tls.key', [['tls__key', 'TLS__KEY', 't']]],
  ['`a b`', [['ab', 'AB', 's']]],
  ['db.hosts[1] | HOST', [['HOST', 'HOST', 'two']]],
  ['db.hosts', [['db__hosts', 'DB__HOSTS', '["one","two"]']]],
  ['on', [['on', 'ON', 'false']]],
  ['none', [['none', 'NONE', 'null']]],
])('%s', (entry, expected) => {
  expect(pick(entry)).toEqual(expected);
});

test('wildcards take every key', () => {
  expect(pick('* | app_', { aB: '1' })).toEqual([['app_aB', 'APP_AB', '1']]);
  expect(pick('**', { aB: '1' })).toEqual([['aB', 'aB', '1']]);
});

test.each(['constructor', 'db.hosts.length', 'api-key.length'])('%s is not a field', (entry) => {
  expect(() => pick(entry)).toThrow('has no');
});

test.each(['path', 'path a b', 'path a |', 'path $keys(a)', 'path a[b=1].c | X'])('"%s" is refused', (text) => {
  expect(() => parseRequests(text)).toThrow(/expected "<path> <key>"|JSONata/);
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

test('any list gives text values or a message, from any fields', () => {
  const unit = fc.constantFrom(...'a.[]0"`*|;# \n', '__proto__', 'kv/a ', 'kv/a *');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 5 }), fc.dictionary(fc.string({ unit }), fc.jsonValue()), (list, data) => {
      try {
        const secrets = parseRequests(`kv/a ${list}`).flatMap((entry) =>
          select(fieldsOf(JSON.stringify({ data })), entry),
        );
        return secrets.every(({ variable, value }) => /^[^\s=]+$/.test(variable) && Array.isArray(masksFor(value)));
      } catch (error) {
        return error instanceof UserError || /^expected "<path>|JSONata/.test(error.message);
      }
    }),
  );
});

test('numbers keep their digits', () => {
  const fields = fieldsOf('{"data": {"id": 12345678901234567890, "list": [1.10, 1e3]}}');
  expect(pick('*', fields).map((secret) => secret[2])).toEqual(['12345678901234567890', '[1.10,1e3]']);
});

test('a value is decoded whole or refused', () => {
  expect(decode({ value: 'w6\nk=' }, 'base64')).toBe('é');
  expect(decode({ value: 'C3A9' }, 'hex')).toBe('é');
  expect(() => decode({ value: 'abc' }, 'hex')).toThrow('is not hex');
  expect(() => decode({ value: 'not base64!' }, 'base64')).toThrow('is not base64');
  expect(() => decode({ value: 'ff00' }, 'hex')).toThrow('is binary');
});

test('brackets on a line of their own are not masked', () => {
  expect(masksFor('{\n"a": "long enough"\n}')).toEqual(['"a": "long enough"', 'long enough']);
});
