import { expect, test } from '@jest/globals';
import { fc } from '../../../../../test/support/index.ts';
import { GrowingFile } from '../growing-file.ts';
import { storeAddress } from './address.ts';
import { foldCase, Names, recentName, refFolder, refOf } from './names.ts';
import { Scope } from './scope.ts';

function objectsInMemory(pageSize, maxNameLength) {
  const stored = new Map();
  const objects = {
    stored,
    maxNameLength,
    requests: 0,
    async list(folder, prefix) {
      const paths = [...stored.keys()].filter((path) => path.startsWith(folder + prefix)).sort();
      const pageAt = async (start) => {
        objects.requests++;
        const page = paths.slice(start, start + pageSize);
        const next = start + pageSize < paths.length ? () => pageAt(start + pageSize) : undefined;
        return { objects: page.map((path) => ({ name: path.slice(folder.length), ...stored.get(path) })), next };
      };
      return pageAt(0);
    },
    async create(path, content) {
      if (stored.has(path)) return false;
      stored.set(path, { content, createdAt: stored.size });
      return true;
    },
    async *read(path) {
      yield Buffer.from(stored.get(path).content);
    },
  };
  return objects;
}

const find = async (scope, key) => (await scope.find(key, await scope.firstPage(key)))?.key;
const unit = fc.constantFrom(...'aAb-~./\\%É😀İ \n', '..', '~~', '~~h', 'long'.repeat(6));
const key = fc.string({ unit, minLength: 1, maxLength: 5 });

test('any key comes back as it was saved, exactly or as the newest with a prefix', async () => {
  const keys = fc.uniqueArray(key, { selector: foldCase, maxLength: 12 });
  const now = Date.now;
  let time = now();
  Date.now = () => time++;
  try {
    await fc.assert(
      fc.asyncProperty(keys, key, fc.constantFrom(2, 1000), async (saved, other, pageSize) => {
        const objects = objectsInMemory(pageSize, 80);
        const scope = new Scope(objects, '');
        for (const one of saved) await scope.create(one, new GrowingFile(''));
        for (const path of objects.stored.keys()) expect(path).toMatch(/^(entries|recent|keys)\/(?!\.)[\w.~-]{3,80}$/);
        for (const asked of [other, ...saved, ...saved.map((one) => [...one][0].toUpperCase())]) {
          const exact = saved.find((one) => foldCase(one) === foldCase(asked));
          const newest = saved.findLast((one) => foldCase(one).startsWith(foldCase(asked)));
          expect(await find(scope, asked)).toBe(exact ?? newest);
        }
      }),
    );
  } finally {
    Date.now = now;
  }
});

test('among 100,000 entries a look-up takes a few requests, also within one second', async () => {
  const objects = objectsInMemory(1000, 600);
  const names = new Names(600);
  const keyOf = (n) => (n < 10 ? `old-${n}` : `npm-${(n * 7919) % 100_003}`);
  for (let n = 0; n < 100_000; n++) {
    const name = names.of(keyOf(n));
    objects.stored.set(`entries/${name}`, { createdAt: 1e12 + 1000 * Math.floor(n / 10) });
    objects.stored.set(`recent/${recentName(name, 1e12 + 100 * n)}`, {});
  }
  const scope = new Scope(objects, '');
  for (const [asked, expected] of [
    ['npm-', keyOf(99_999)],
    [keyOf(50_000), keyOf(50_000)],
    ['old-', 'old-9'],
    ['none', undefined],
  ]) {
    objects.requests = 0;
    expect(await find(scope, asked)).toBe(expected);
    expect(objects.requests).toBeLessThanOrEqual(5);
  }
});

test("no ref's folder is another's, or inside one", () => {
  const ref = fc.tuple(fc.constantFrom('heads', 'tags'), key).map(([kind, name]) => `refs/${kind}/${name}`);
  fc.assert(
    fc.property(ref, ref, (a, b) => {
      expect(refFolder(a)).toMatch(/^\w+\/(?!\.)[a-z\d._~-]+(?<!\.)\/$/);
      expect(refFolder(a) === refFolder(b)).toBe(a === b);
      if (a.length < 20) expect(refOf(refFolder(a))).toBe(a);
    }),
  );
});

test.each([
  ['s3://b.1', { bucket: 'b.1', prefix: '' }],
  ['S3://acme//a b/c/?region=eu-west-1', { bucket: 'acme', prefix: 'a b/c/', region: 'eu-west-1' }],
  ['file:///mnt/a%20b', { folder: '/mnt/a b' }],
])('%s is read', (url, address) => {
  expect(storeAddress(url)).toEqual(address);
});

test.each([
  's3://',
  's3:acme',
  's3://Acme/a',
  's3://k:secret@acme',
  's3://acme:9000',
  's3://acme?a=b',
  's3://acme?endpoint=x',
  's3://acme/a#b',
  's3://acme/%',
  'file://mnt/a',
  'file:///',
  '/mnt/a',
  'https://a/b',
])('%s is refused', (url) => {
  expect(() => storeAddress(url)).toThrow(/^PITCREW_CACHE_URL is (?!.*secret).*Expected s3:/);
});
