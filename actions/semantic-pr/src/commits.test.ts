import { describe, expect, test } from '@jest/globals';
import { readInputs } from '@pitcrew/toolkit';
import { examineCommits } from './commits.ts';
import { inputs } from './interface.ts';

const commit = { sha: 'a'.repeat(40), parents: [{}], commit: { message: 'fix: x' } };
const merge = { ...commit, parents: [{}, {}] };

function examine(input, paginate, commitCount) {
  const github = paginate && { paginate, rest: { pulls: {} } };
  const settings = readInputs(inputs, { [`INPUT_${input.toUpperCase()}`]: 'true' });
  return examineCommits(github, { number: 7, title: 'fix: x', commitCount }, settings);
}

describe.each(['check-commits', 'validateSingleCommit'])('%s fails', (input) => {
  test.each([401, 403, 404, 503])('when the API answers %i', async (status) => {
    const error = Object.assign(new Error('Resource not accessible by integration'), { response: { status } });
    await expect(examine(input, () => Promise.reject(error), 1)).rejects.toThrow('Cannot list the commits');
  });

  test('without a token', async () => {
    await expect(examine(input, undefined, 1)).rejects.toThrow('there is no token');
  });

  test.each([
    ['is shorter than the pull request', [commit], 2],
    ['is empty', [], 1],
    ["ends at GitHub's limit, and the number of commits is not known", [commit, ...Array(249).fill(merge)], undefined],
  ])('when the list %s', async (_, listed, count) => {
    await expect(examine(input, async () => listed, count)).rejects.toThrow('listed only some');
  });
});

test('two listed commits are enough for validateSingleCommit', async () => {
  expect(await examine('validateSingleCommit', async () => [commit, commit], 300)).toEqual([]);
});
