import { expect, test } from '@jest/globals';
import semver from 'semver';
import { fc } from '../../../test/support/index.ts';
import { planShortTag } from './short-tags.ts';

test('in any order of releases, repeats and rollbacks, v1 moves back only by a rollback, which no repeat undoes', () => {
  const versions = fc.tuple(fc.nat(2), fc.constantFrom(0, 9, 10)).map(([minor, patch]) => `v1.${minor}.${patch}`);
  fc.assert(
    fc.property(fc.array(fc.tuple(versions, fc.boolean()), { maxLength: 20, size: 'max' }), (runs) => {
      const tags = new Map();
      for (const [version, wantsRollback] of runs) {
        // Each version's commit is named after it.
        const before = tags.get('v1')?.commit;
        const isRepeat = tags.has(version);
        const rollback = wantsRollback && isRepeat;
        const move = planShortTag('v1', [...tags.values()], {
          version,
          commit: version,
          containedIn: new Set(),
          branches: [],
          rollback,
        });
        if (typeof move === 'object') tags.set('v1', { name: 'v1', commit: version, annotation: move.annotation });
        tags.set(version, { name: version, commit: version });

        const moves = rollback || !before || (!isRepeat && semver.gt(version, before));
        expect(tags.get('v1').commit).toBe(moves ? version : before);
      }
    }),
  );
});

test('the versions of v10 are not those of v1', () => {
  const tags = [{ name: 'v10.0.0', commit: 'x' }];
  expect(planShortTag('v1', tags, { version: 'v1.0.0', commit: 'y', containedIn: new Set(), branches: [] })).toEqual({
    name: 'v1',
  });
});
