import { expect, test } from '@jest/globals';
import { slowTest } from '../support/tiers.ts';
import { DEPENDENCY_BYTES, describeEngine, MAY_DELETE, outcome, project, PULL_REQUEST } from './project.ts';

const commit = (dependencies, source, options = MAY_DELETE) => ({
  ...options,
  files: { 'dependencies.txt': dependencies, 'source.txt': source },
});

describeEngine('rotation', {}, (engine) => {
  test('deletes what is superseded with actions: write, and leaves it to expire without', async () => {
    const { build, entries, newestIndex } = await project(engine());
    await build(commit('d1', 's1', {}));
    const kept = await build(commit('d1', 's2', {}));
    expect(kept.log).toContain('Add "actions: write" under "permissions:"');
    expect([kept.annotations, entries('layer').length, newestIndex().layers.length]).toEqual([[], 4, 6]);

    await build(commit('d2', 's3'));
    const named = new Set(newestIndex().layers.map(({ entry }) => `pitcrew-docker-1-${entry}`));
    expect(new Set(entries().map(({ key }) => key))).toEqual(named.add(entries('index').at(-1).key));
    expect(entries('layer')).toHaveLength(3);
  });

  slowTest('leaves the layers that a pull request and another image still use', async () => {
    const { build, layerOf, entries } = await project(engine());
    await build(commit('d1', 's1'));
    await build(commit('d1', 'pull', { ...PULL_REQUEST, ...MAY_DELETE }));
    const ofRequest = layerOf(DEPENDENCY_BYTES);
    await build(commit('d2', 's1'));
    await build({ ...commit('d2', 's1'), with: { target: 'dependencies' } });
    const ofTarget = layerOf(DEPENDENCY_BYTES);
    await build(commit('d3', 's1'));

    expect(entries('layer')).toEqual(expect.arrayContaining([ofRequest, ofTarget]));
    expect(entries('index')).toHaveLength(3);
    expect(outcome(await build(commit('d1', 'pull again', PULL_REQUEST)))).toBe('partial 3/6');
  });

  slowTest.each([
    ['another run', '77'],
    ['the same run', '2'],
  ])('leaves what a job of %s may have read, until it has ended', async (_, run) => {
    const { box, build, entries } = await project(engine());
    const small = (text) => ({ ...commit(text, ''), with: { target: 'dependencies' } });
    await build(small('d1'));
    const first = entries();
    const github = { repository: 'local/project', ref: 'refs/heads/main', run_id: run, job: 'other', event: {} };
    const other = await box.services.connect({ github: { ...github, event_name: 'push', sha: '0' }, permissions: {} });
    await build(small('d2'));
    expect(entries()).toEqual(expect.arrayContaining(first));
    other.close();
    await build(small('d3'));
    expect([entries('index').length, entries('layer').length]).toEqual([1, 2]);
  });
});
