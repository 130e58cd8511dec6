import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { findPythons } from '../../packages/local/src/runner/runtimes/pythons.ts';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { SLOW } from '../support/tiers.ts';
import { lines } from './support.ts';

const said = (result) => lines(passed(result).steps.at(-1));
const TOOL = {
  'tool/package.json': { name: 'pitcrew-test-tool', version: '1.0.0', bin: 'tool.js' },
  'tool/tool.js': '#!/usr/bin/env node\nconsole.log("the tool on", process.version)',
};

test('setup-node gives the version that is asked for, with its npm, and a global install stays in the job', async () => {
  const box = await sandbox();
  const steps = [
    { uses: 'actions/setup-node@v7', with: { 'node-version-file': '.nvmrc' } },
    { run: 'npm install -g ./tool --silent; pitcrew-test-tool; npm -v | cut -d. -f1; which pitcrew-test-tool' },
  ];
  const result = await box.runSteps(steps, { files: { ...TOOL, '.nvmrc': 'v18.20.4\r\n' } });
  expect(said(result)).toEqual(['the tool on v18.20.4', '10', expect.stringContaining(box.directory)]);
  expect(result.differences).toEqual([]);
});

test('a version that cannot be had is reported for the job', async () => {
  const steps = [
    { uses: 'actions/setup-node@v7', with: { 'node-version': '24-nightly' } },
    { uses: 'actions/setup-python@v7', with: { 'python-version': 3.1 } },
  ];
  expect(passed(await (await sandbox()).runSteps(steps)).differences).toEqual([
    `Node ${process.versions.node} in place of 24-nightly`,
    expect.stringMatching(/^Python 3\.\d+\.\d+ in place of 3\.1$/),
  ]);
});

const pythons = (await findPythons()).filter(
  ({ version, implementation }) => implementation === 'cpython' && version >= '3',
);
const minors = [...new Set(pythons.map(({ version }) => version.replace(/\.\d+$/, '')))];
const PIP_INSTALL = 'pip install -q six==1.15.0 2>/dev/null; python -c "import six; print(six.__file__)"';

test.each(minors.slice(SLOW ? -2 : -1))(
  'setup-python gives Python %s, and pip installs into the job',
  async (minor) => {
    const box = await sandbox();
    const steps = [
      { uses: 'actions/setup-python@v7', with: { 'python-version': minor } },
      { run: `python -V; ${PIP_INSTALL}` },
    ];
    const result = await box.runSteps(steps);
    expect(said(result)).toEqual([
      expect.stringContaining(`Python ${minor}.`),
      expect.stringContaining(box.folders.toolCache),
    ]);
  },
);

test("without a set-up step, pip and corepack leave the user's Python and Node alone", async () => {
  const box = await sandbox();
  const packages = () => execFileSync('python3', ['-m', 'pip', 'freeze'], { encoding: 'utf8', stdio: 'pipe' });
  const before = packages();
  const corepack = 'if command -v corepack >/dev/null; then corepack enable pnpm; which pnpm; fi';
  for (const file of said(await box.runSteps([{ run: `${PIP_INSTALL}; ${corepack}` }]))) {
    expect(file).toContain(box.directory);
  }
  expect(packages()).toBe(before);
});

const rustup = process.env.RUSTUP_HOME ?? path.join(process.env.HOME ?? '', '.rustup');
describeWith(existsSync(path.join(rustup, 'toolchains')))('rustup', () => {
  test("finds the user's toolchain", async () => {
    const own = execFileSync('rustc', ['-V'], { encoding: 'utf8' }).trim();
    expect(said(await (await sandbox()).runSteps([{ run: 'rustc -V' }]))).toEqual([own]);
  });
});
