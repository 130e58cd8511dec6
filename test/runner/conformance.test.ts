// The same workflows under our runner and under act. Their steps call `record NAME VALUE`.
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { describeWith, root, sandbox } from '../support/index.ts';
import { act, runAct } from './act.ts';
import { gitRepository } from './support.ts';

/** `[ours, act's]`. docs/running-workflows.md traces each to the real runner's source. */
const DIFFERENCES = {
  matrix: { 'loose exclude 2': [undefined, 'ran'] },
  composites: { 'INPUT_ variables in a composite': ['', 'hi'], 'post of nested': ['after [top]', 'after []'] },
  shells: {},
  'file-commands': {
    'command in mid-line': ['yes', ''],
    'indented command': ['yes', ''],
    'blank line between records': ['2', ''],
    'unclosed heredoc': ['failure', 'success'],
    'bad record': ['failure', 'success'],
    'set-env': ['failure ', 'success '],
    NODE_OPTIONS: ['', '--no-warnings'],
    result: ['success', 'failure'],
  },
};

describeWith(act)('beside act', () => {
  test.each(Object.entries(DIFFERENCES))(
    '%s give the same results but for the known differences',
    async (name, known) => {
      const box = await sandbox();
      const { folder, commit } = gitRepository(path.join(box.directory, 'project'));
      cpSync(path.join(root, 'test/fixtures/conformance'), folder, { recursive: true });
      commit();
      writeFiles(box.directory, { 'bin/record': '#!/bin/sh\nprintf "%s\\t%s\\0" "$1" "$2" >> "$RECORDS"\n' });
      const bin = path.join(box.directory, 'bin');
      const file = (runner) => path.join(box.directory, runner);
      const records = (runner) =>
        Object.fromEntries(
          readFileSync(file(runner), 'utf8')
            .split('\0')
            .filter(Boolean)
            .map((record) => record.split('\t')),
        );

      const run = await box.runWorkflow(`${name}.yml`, {
        checkout: folder,
        path: [bin],
        env: { RECORDS: file('ours') },
      });
      const PATH = [bin, path.dirname(process.execPath), process.env.PATH].join(path.delimiter);
      const { status } = runAct(`${name}.yml`, {
        cwd: folder,
        home: file('home'),
        env: { PATH, RECORDS: file('act') },
      });

      const ours = { ...records('ours'), result: run.outcome };
      const theirs = { ...records('act'), result: status === 0 ? 'success' : 'failure' };
      const differing = Object.keys({ ...ours, ...theirs }).filter((key) => ours[key] !== theirs[key]);
      expect(Object.keys(ours).length).toBeGreaterThan(10);
      expect(Object.fromEntries(differing.map((key) => [key, [ours[key], theirs[key]]]))).toEqual(known);
    },
  );
});
