import { expect, test } from '@jest/globals';
import { messages, sandbox } from '../support/index.ts';
import { madeUpSecrets } from './made-up.ts';

const { DATABASE_URL, TOKEN } = madeUpSecrets(1);

test.each([
  ['echo built', 'success', []],
  ['cat "$SIGNING_KEY_FILE"', 'failure', [expect.stringMatching(/^dist\/app:1 holds the file /), expect.any(String)]],
])('examples/secrets.yml with a build that runs %s', async (command, outcome, errors) => {
  const build = `#!/bin/sh
    [ "$PITCREW_ATTEMPT" = 2 ] || { echo "ECONNRESET $(echo "$DATABASE_URL" | cut -d: -f3)"; exit 1; }
    cat "$SIGNING_KEY_FILE"; mkdir dist; ${command} > dist/app`;
  const run = await (
    await sandbox()
  ).runWorkflow('examples/secrets.yml', {
    files: { 'build.sh': build },
    secrets: { DATABASE_URL, SIGNING_KEY_BASE64: Buffer.from(TOKEN).toString('base64') },
  });
  expect([run.outcome, messages(run, 'error')]).toEqual([outcome, errors]);
  expect(run.log).toContain('ECONNRESET ***@localhost');
  expect(run.log).not.toContain(TOKEN);
});
