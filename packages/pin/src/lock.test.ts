import { expect, test } from '@jest/globals';
import { savedAs, workspaceWith } from '../../../test/support/readers.ts';
import { ActionsLock } from './lock.ts';

const WORKFLOW = '.github/workflows/ci.yml';
const LOCK = `workflows:\n  ${WORKFLOW}:\n    - Acme/tool@1.10\ndependencies:\n  Acme/tool@1.10:\n    commit: sha1-11\n`;

test('actions.lock covers the same references however it was saved', () => {
  for (const saved of [...savedAs(LOCK), LOCK.replaceAll('\n', '\r')]) {
    const lock = new ActionsLock(workspaceWith({ '.git': '', '.github/workflows/actions.lock': saved }));
    const covered = ['1.10', '1.1'].filter((ref) => lock.covers(WORKFLOW, { repository: 'acme/tool', ref }));
    expect(covered).toEqual(['1.10']);
  }
});
