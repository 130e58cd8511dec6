// What the two install actions share.
import { describe, expect } from '@jest/globals';
import { passed, sandbox } from '../support/index.ts';
import { testIf } from '../support/tiers.ts';
import { NODE_PROJECT, PYTHON_PROJECT } from './projects.ts';

const TAG_PUSH = { event_name: 'push', ref: 'refs/tags/v1.0.0' };
const OTHER_EVENTS = ['release', 'pull_request_target', 'workflow_run'].map((event_name) => ({ event_name }));

describe.each([
  ['npm-install', NODE_PROJECT, [TAG_PUSH, ...OTHER_EVENTS]],
  ['pip-install', PYTHON_PROJECT, [TAG_PUSH]],
])('%s', (name, files, releaseJobs) => {
  testIf(name === 'npm-install')(
    'uses no cache in a release job unless it is told to, and follows cache-key-files',
    async () => {
      const box = await sandbox();
      const install = async ({ github, cache = 'auto', shape = 'one', patterns = 'config\n!config/*.md' } = {}) => {
        const more = { 'config/.shape': shape, 'config/notes.md': String(Math.random()) };
        const inputs = { cache, 'cache-key-files': patterns };
        return passed(await box.runAction(`actions/${name}`, { files: { ...files, ...more }, github, with: inputs }));
      };
      await install();

      for (const github of releaseJobs) {
        box.services.traffic.reset();
        expect((await install({ github })).log).toMatch(/No cache is used on .*Cache: off/s);
        expect(box.services.traffic.calls()).toEqual([]);
      }
      expect((await install({ github: TAG_PUSH, cache: 'tree' })).log).toContain('hit (tree)');

      expect((await install({ shape: 'two' })).log).toContain('Changed since the nearest one: cache-key-files.');
      const misspelt = await install({ patterns: 'config\nnothing*\n!config/*.md' });
      expect(misspelt.log).toMatch(/because "nothing\*" in "cache-key-files" matches no file.*\(store\)/s);
    },
  );
});
