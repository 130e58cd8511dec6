// `npm test` has to stay well under half an hour on two cores. PITCREW_SLOW_TESTS=1 adds the rest.
import { test } from '@jest/globals';

export const SLOW = process.env.PITCREW_SLOW_TESTS === '1';

export const slowTest = SLOW ? test : test.skip;

/** For a table of cases: `test` for the usual ones, and `slowTest` for the others. */
export const testIf = (isUsual) => (isUsual ? test : slowTest);
