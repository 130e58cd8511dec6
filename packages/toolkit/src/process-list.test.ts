import { expect, test } from '@jest/globals';
import { listProcesses, treeOf } from './process-list.ts';

test('a tree has the group, marked and known processes, and their descendants', () => {
  const rows = [
    [10, 1, 10],
    [12, 11, 12],
    [11, 10, 11],
    [20, 1, 20, true],
    [21, 20, 21],
    [30, 1, 30],
    [40, 1, 40],
  ];
  const all = rows.map(([pid, parent, group, marked]) => ({ pid, parent, group, marked }));
  expect(
    treeOf(10, [{ pid: 30 }], all)
      .map(({ pid }) => pid)
      .sort(),
  ).toEqual([10, 11, 12, 20, 21, 30]);
});

test.each(['darwin', process.platform])('the list on %s has this process', (platform) => {
  expect(listProcesses(undefined, platform)).toContainEqual(
    expect.objectContaining({ pid: process.pid, parent: process.ppid }),
  );
});
