import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { project } from '../cli/support.ts';
import { Repository } from '../support/git-repository.ts';

const CI = '.github/workflows/ci.yml';
const workflow = (uses) => `jobs:\n  j:\n    steps:\n      - uses: ${uses}\n`;

async function start(files) {
  const { directory, folder, pitcrew } = await project(files);
  const env = { GITHUB_SERVER_URL: directory, GH_TOKEN: '', GITHUB_TOKEN: '' };
  return { directory, folder, pin: (args, more) => pitcrew(`pin ${args}`, { env: { ...env, ...more } }) };
}

test('checks, pins and updates, and prints neither workflow commands nor the token', async () => {
  const { directory, folder, pin } = await start({ [CI]: workflow('acme/tool@v1.0.0') });
  const tool = new Repository(path.join(directory, 'acme/tool'));
  const [first, second] = ['v1.0.0', 'v1.1.0', 'v2.0.0'].map(
    (tag) => (tool.commit(), tool.git('tag', tag), tool.git('rev-parse', tag)),
  );

  expect(await pin('--check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`${CI}:4:15: acme/tool@v1.0.0 is not`),
  });
  expect(await pin('', { GITHUB_SERVER_URL: `file://${directory}`, GH_TOKEN: 'sesame' })).toEqual({
    status: 0,
    stdout: `${CI}:4:15: acme/tool@v1.0.0 -> acme/tool@${first} # v1.0.0\n1 reference in 1 file: 1 changed, 0 problems.\n`,
    stderr: '',
  });
  expect((await pin(`--update --max-bump minor --min-age 7 ${CI}`)).status).toBe(0);
  expect(readFileSync(path.join(folder, CI), 'utf8')).toBe(workflow(`acme/tool@${second} # v1.1.0`));
});

test('text from a file stays text', async () => {
  const { pin } = await start({ '::error::/action.yml': workflow('"docker://a\\n::error::##[error]b"') });
  const { stdout } = await pin('--check');
  expect(stdout).toContain('has no digest');
  expect(stdout).not.toMatch(/^::|##\[/m);
});

test.each(['--check --update', '--min-age 7', '--update --min-age soon', '--update --max-bump all'])(
  'refuses %s',
  async (args) => {
    expect((await (await start()).pin(args)).status).toBe(2);
  },
);
