import { expect, test } from '@jest/globals';
import { backoffDelay, retry, TransientError } from './retry.ts';

async function attemptsUntilEnd(error, options) {
  const waits = [];
  const onRetry = (_, waitMs) => waits.push(waitMs);
  const work = async (attempt) => (attempt < 4 ? Promise.reject(error) : 'done');
  const result = await retry(work, { firstDelayMs: 1, jitter: 0, onRetry, ...options }).catch(({ message }) => message);
  return { result, waits };
}

test.each([
  [new TransientError('busy'), { attempts: 4 }, { result: 'done', waits: [1, 2, 4] }],
  [new TransientError('busy'), {}, { result: 'busy', waits: [1, 2] }],
  [new TransientError('busy', { waitMs: 3 }), {}, { result: 'busy', waits: [3, 3] }],
  [new TransientError('busy', { waitMs: 3_600_000 }), {}, { result: 'busy', waits: [] }],
  [new Error('wrong'), {}, { result: 'wrong', waits: [] }],
  [new Error('wrong'), { attempts: 4, isTransient: () => true }, { result: 'done', waits: [1, 2, 4] }],
])('%o with %j', async (error, options, expected) => {
  expect(await attemptsUntilEnd(error, options)).toEqual(expected);
});

test('jitter takes up to half off a wait, after its limit', () => {
  expect([0, 1].map((random) => backoffDelay(9, { maxDelayMs: 4000 }, random))).toEqual([4000, 2000]);
});
