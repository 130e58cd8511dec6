import { createHash } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { indexName, KEY_PREFIX } from '@pitcrew/docker/keys';
import { fc } from '../../../../test/support/index.ts';
import { planRotation } from './rotation-plan.ts';

const layerName = (number) => `layer-${createHash('sha256').update(String(number)).digest('hex')}`;
const scope = (name) => ['index', ...Array(3).fill(name.repeat(12))].join('-');

test('the key of an index fits the limit, however many entries it uses', () => {
  for (const count of [0, 45, 46, 51, 58, 68, 82, 200, 5000]) {
    const names = Array.from({ length: count }, (_, number) => layerName(number));
    const longestSeries = `mount${scope('a')}-${'b'.repeat(12)}`;
    expect((KEY_PREFIX + indexName(longestSeries, names)).length).toBeLessThanOrEqual(512);
  }
});

test('rotation keeps exactly what was current for some build at some time since the oldest running one began', () => {
  const builds = fc.array(
    fc.record({
      ref: fc.constantFrom('main', 'pull'),
      image: fc.constantFrom('a', 'b'),
      uses: fc.uniqueArray(fc.nat(9)),
    }),
  );
  fc.assert(
    fc.property(builds, fc.nat(12), (history, busySince) => {
      const listed = [{ id: 0, key: 'npm-other', ref: 'main', createdAt: -1 }];
      const save = (name, ref, createdAt) => listed.push({ id: listed.length, key: KEY_PREFIX + name, ref, createdAt });
      const wanted = new Set(['npm-other']);
      history.forEach(({ ref, image, uses }, time) => {
        const names = uses.map(layerName);
        for (const name of names) if (!listed.some(({ key }) => key === KEY_PREFIX + name)) save(name, ref, time);
        const index = indexName(scope(image), names);
        save(index, ref, time);
        const later = history.slice(time + 1, Math.max(busySince, time + 1));
        const isCurrent = !later.some((other) => other.ref === ref && other.image === image);
        if (isCurrent) for (const name of [index, ...names]) wanted.add(KEY_PREFIX + name);
      });
      const unwanted = listed.filter(({ key, ref }) => ref === 'main' && !wanted.has(key));
      expect(new Set(planRotation(listed, 'main', busySince))).toEqual(new Set(unwanted));
    }),
  );
});

test('a layer that a running build has saved is kept before any index names it', () => {
  const listed = [{ id: 1, key: KEY_PREFIX + layerName(1), ref: 'main', createdAt: 5 }];
  expect([planRotation(listed, 'main', 4), planRotation(listed, 'main', Infinity)]).toEqual([[], listed]);
});

test('of two indexes that S3 dates to one second, the later one stays', () => {
  const [older, newer] = ['m0000001aaaa', 'm0000002aaaa'].map((stamp) => ({
    id: 0,
    key: `${KEY_PREFIX}${scope('a')}-${stamp}-`,
    ref: 'main',
    createdAt: 1000,
  }));
  expect(planRotation([older, newer], 'main', Infinity)).toEqual([older]);
});
