import { expect, test } from '@jest/globals';
import { LOCKFILES, MANIFESTS } from '../../../../test/support/lockfiles.ts';
import { textSavedAs } from '../../../../test/support/readers.ts';
import { packagesAffectedBy } from './index.ts';

const manifests = new Map(Object.entries(MANIFESTS));

test.each(LOCKFILES)("a change to $manager's lockfile is found however it was saved", async ({ name, text }) => {
  for (const before of textSavedAs(text)) {
    const affectedBy = (after) => packagesAffectedBy(name, { before, after }, manifests);
    expect(await affectedBy(before.replace('OLD', 'NEW'))).toEqual(['a']);
    expect(await affectedBy(text)).toEqual([]);
  }
});
