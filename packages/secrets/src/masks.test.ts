import { expect, test } from '@jest/globals';
import { Masker } from '../../local/src/runner/output/masker.ts';
import { fc } from '../../../test/support/index.ts';
import { madeUpSecrets } from '../../../test/secrets/made-up.ts';
import { planMasks } from './masks.ts';
import { takeApart } from './parts.ts';

const { TOKEN } = madeUpSecrets(1);
const base64 = (text) => Buffer.from(text).toString('base64');
const apart = (secret, ignored) => takeApart({ label: 'x', bytes: Buffer.from(secret) }, ignored);

function hiding(secret, ignored) {
  const masker = new Masker();
  for (const mask of planMasks([apart(secret, ignored)], 2000).masks) masker.add(mask);
  return (text) => masker.mask(text);
}

test.each([
  [
    '{"a":{"b":[{"password":"hunter"}]},"n":12345678901234567890,"ok":true}',
    ['hunter', '12345678901234567890'],
    '{"a": true} password',
  ],
  [
    '{"user":"deploy-bot","host":"db.corp.test","region":"us-east-1","project_id":"shop-front"}',
    ['deploy-bot', 'db.corp.test'],
    'us-east-1 shop-front project_id',
  ],
  [
    '{"token_uri":"https://oauth2.googleapis.com/token","note":"correct horse"}',
    ['correct horse'],
    'https://oauth2.googleapis.com/token',
  ],
  ['["first-code", "second-code"]', ['first-code', 'second-code'], '[ ]'],
  ['- first-code\n- second-code', ['first-code', 'second-code'], '- a'],
  ['first-code\nsecond-code\nab', ['first-code', 'second-code'], 'ab'],
  ['{"password":"old-one","password":"new\\u002done"}', ['old-one', 'new-one'], 'password'],
  [JSON.stringify({ config: JSON.stringify({ secret: 'inner-one' }) }), ['inner-one'], 'config'],
  [`{"auths":{"ghcr.io":{"auth":"${base64('ci:hunter-two')}"}}}`, ['hunter-two', 'ci:hunter-two'], 'ghcr.io auths'],
  [
    `kind: Secret\ndata:\n  a: ${base64('plain words here')}\n---\nkey: |\n  line-one\n  line-two\n# was ${TOKEN}`,
    ['plain words here', 'line-one', 'line-two', TOKEN],
    'kind: Secret data:',
  ],
  ['password: 0123456\nenv: sandbox-eu', ['0123456'], 'sandbox-eu'],
  [
    'A_KEY=first-one # note\nA_KEY="value-two\\nline-value"\nB_PASS=with-a#hash\nNODE_ENV=production\nEMPTY_VALUE=',
    ['first-one', 'line-value', 'with-a#hash'],
    'A_KEY NODE_ENV=production EMPTY_VALUE=',
  ],
  ['app:hunter-two@tcp(db:3306)/shop', ['hunter-two'], 'tcp(db:3306)/shop'],
  ['app:p@ss: w/rd=@tcp(db)/shop?a=b@c&token=second-one', ['p@ss: w/rd=', 'second-one'], 'shop'],
  ['app:hunter-two@unix(/run/db.sock)/shop', ['hunter-two'], 'unix'],
  ['app:hunter-two@/shop', ['hunter-two'], 'shop'],
  ['me@corp.test:hunter%2Ftwo@account/shop?warehouse=a&role=b', ['hunter%2Ftwo', 'hunter/two'], 'warehouse'],
  [':hunter-two@cache:6379', ['hunter-two'], 'cache:6379'],
  ['scott/hunter-two@//db:1521/shop', ['hunter-two'], 'db:1521'],
  ['jdbc:oracle:thin:scott/"hunter-two"@db:1521:shop', ['hunter-two'], 'jdbc:oracle:thin'],
  ['{"dsn":"app:hunter-two@tcp(db:3306)/shop"}', ['hunter-two'], 'dsn'],
  ['A=1\nDB_DSN=app:hunter-two@tcp(db:3306)/shop?parseTime=true', ['hunter-two'], 'DB_DSN'],
  ['app:hunter-two@db:5432/a\napp:hunter-three@db:5432/b', ['hunter-two', 'hunter-three'], 'db:5432'],
  ['{"action":"actions/checkout@v4"}', ['actions/checkout@v4'], 'checkout'],
  ['API_KEY=only-line', ['only-line'], 'API_KEY='],
  ['[default]\naws_secret_access_key = abc/def+ghi\nregion = eu-west-1', ['abc/def+ghi'], '[default] eu-west-1'],
  ['//registry.corp.test/:_authToken=npm-made-up', ['npm-made-up'], '_authToken'],
  ['machine corp.test login ci password hunter-two', ['hunter-two'], 'machine password'],
  ['<settings>\n<password>hunter-two</password>\n</settings>', ['hunter-two'], '<settings></settings><password>'],
  [
    'https://x-access-token:p%40ss+word@github.com/owner/repository',
    ['p@ss+word', 'p%40ss+word'],
    'https://github.com/owner/repository x-access-token',
  ],
  ['mongodb://app:hunter-two@a.test:1,b.test:2/db?authSource=admin', ['hunter-two'], 'admin mongodb://'],
  [`https://hooks.test/services/${TOKEN}?sig=a%2Fb%2Bc%3D`, [TOKEN, 'a/b+c='], 'services'],
  ['jdbc:sqlserver://db:1433;user=sa;password={a;b}}cdef};encrypt=true', ['a;b}cdef'], 'encrypt=true'],
  [`Data Source=db;Password='it''s here';Pooling=false`, ["it's here"], 'Pooling=false Data Source'],
  [
    'AccountName=shop;AccountKey=c2hvcnQga2V5Lg==;EndpointSuffix=core.windows.net',
    ['c2hvcnQga2V5Lg==', 'short key.'],
    'core.windows.net',
  ],
  [`host=localhost password='two words' sslmode=require`, ['two words'], 'localhost require'],
  ['sv=2024-01-01&sig=abc%2Fdef%3D', ['abc/def='], '2024-01-01'],
  [`Bearer ${TOKEN}`, [TOKEN], 'Bearer '],
  [Buffer.from('hunter-two').toString('hex'), ['hunter-two'], 'hunter'],
  ['production-database', ['production-database'], 'production database'],
  ['// staging\n{\n  "user": "deploy-bot",\n  "password": "hunter"\n}', ['deploy-bot', 'hunter'], '"password": {'],
  ['https://ci:first-one@a.test\nhttps://ci:second-one@b.test', ['first-one', 'second-one'], 'https://'],
  ['PASSWORD=hunter\u001btwo\n\u001a', ['hunter\u001btwo'], 'PASSWORD'],
  ['{not: json]!', ['{not: json]!'], '{ json'],
])('%j', (secret, hidden, harmless) => {
  const mask = hiding(secret);
  expect(hidden.map(mask)).toEqual(hidden.map(() => '***'));
  expect(mask(harmless)).toBe(harmless);
  expect(apart(secret).warnings).toEqual([]);
});

const SAVED = {
  'a BOM and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}\r\n\r\n`,
  'CR and trailing blanks': (text) => text.replaceAll('\n', ' \t\r'),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE without a BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};

test.each(Object.keys(SAVED))('the fields of a file saved with %s are those of the clean one', (way) => {
  const files = [
    'NOTE=é\nPASSWORD=hunter-two\nUSER="deploy-bot"',
    '{\n"note": "é",\n"password": "hunter-two",\n"user": "deploy-bot"\n}',
    'note: é\ndb:\n  password: hunter-two\n  user: deploy-bot',
    '[é]\npassword = hunter-two\nuser = deploy-bot',
  ];
  for (const file of files) expect(hiding(SAVED[way](file))('hunter-two deploy-bot password')).toBe('*** *** password');
});

test('nesting past the limit is not followed, and what looks random in it is still masked', () => {
  const nested = (depth) => `${'{"a":'.repeat(depth)}"${TOKEN}"${'}'.repeat(depth)}`;
  expect(apart(nested(90)).warnings).toEqual([]);
  expect(apart(nested(110)).warnings).toEqual([expect.stringContaining('cannot be read as such')]);
  expect(hiding(nested(150_000))(TOKEN)).toBe('***');
});

test('an ignored field stays readable', () => {
  const mask = hiding('HOST=db.corp.test\nPASSWORD=hunter-two', ['host']);
  expect(mask('db.corp.test hunter-two')).toBe('db.corp.test ***');
});

const token = fc
  .tuple(fc.nat(), fc.integer({ min: 12, max: 36 }))
  .map(([seed, length]) => madeUpSecrets(seed).TOKEN.slice(-length));

test('base64 is hidden whatever surrounds it, but for 2 characters, or 8 beside a line break', () => {
  fc.assert(
    fc.property(token, fc.nat(80), fc.nat(5), fc.constantFrom(64, 76, 999), (secret, before, after, width) => {
      const encoded = base64('\0'.repeat(before) + secret + '\0'.repeat(after));
      const lines = encoded.match(new RegExp(`.{1,${width}}`, 'g'));
      const left = lines.map(hiding(secret)).map((line) => line.replace(/[A=*]/g, '').length);
      expect(Math.max(...left)).toBeLessThanOrEqual(lines.length === 1 ? 2 : 8);
    }),
    { numRuns: 60 },
  );
});

test('any bytes give masks of one line and of a safe length, within the limit', () => {
  const syntax = fc.string({
    unit: fc.constantFrom(...'{}[]":,=;&#\'\\%@/ \n-*!é', 'password', 'https://', 'abcdef'),
    maxLength: 40,
  });
  fc.assert(
    fc.property(fc.oneof(syntax, fc.json(), fc.uint8Array()), fc.integer({ min: 1, max: 500 }), (secret, limit) => {
      const { masks } = planMasks([apart(secret)], limit);
      expect(masks.size).toBeLessThanOrEqual(limit);
      expect([...masks].filter((mask) => mask.trim().length < 6 || /[\r\n]/.test(mask))).toEqual([]);
    }),
  );
});

test('a password is masked in any JSON around it', () => {
  const password = fc.string({ minLength: 3, unit: 'grapheme-ascii' }).map((text) => `q7${text}z9`);
  fc.assert(
    fc.property(password, fc.jsonValue({ maxDepth: 1 }), fc.nat(2), (value, other, indent) => {
      expect(hiding(JSON.stringify({ other, list: [{ password: value }] }, null, indent))(value)).toBe('***');
    }),
    { numRuns: 60 },
  );
});
