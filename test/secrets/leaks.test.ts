import { beforeAll, expect, test } from '@jest/globals';
import { describeWith, sandbox } from '../support/index.ts';
import { isHidden, leakTools, measureLeaks } from './leaks.ts';
import { FRAGMENTS, WAYS } from './ways.ts';

const tools = await leakTools();

describeWith(tools)('what real tools print', () => {
  let rows;
  beforeAll(async () => {
    ({ rows } = await measureLeaks(await sandbox({ shared: true }), { ...WAYS, ...FRAGMENTS }, tools));
  });

  test('has the secret in it, and mostly gets past the runner', () => {
    expect(rows.filter(({ raw }) => raw < 12)).toEqual([]);
    expect(rows.filter(({ alone }) => !isHidden(alone)).length).toBeGreaterThanOrEqual(30);
  });

  test('is hidden after mask-secrets', () => {
    expect(rows.filter(({ ours }) => !isHidden(ours))).toEqual([]);
  });

  test('is found by secret-scan', () => {
    expect(rows.filter(({ way, found }) => way in WAYS && !found)).toEqual([]);
  });
});
