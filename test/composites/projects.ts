// The smallest projects that have something to install.
import { createHash } from 'node:crypto';
import { tarball } from '../npm-install/registry.ts';

const answer = await tarball({ name: 'answer', version: '1.0.0' }, { 'index.js': 'module.exports = 42;' });
const manifest = { name: 'app', dependencies: { answer: 'file:answer.tgz' } };
const integrity = `sha512-${createHash('sha512').update(answer).digest('base64')}`;

export const NODE_PROJECT = {
  '.nvmrc': 'v24\n',
  '.npmrc': 'audit=false\nfund=false\nupdate-notifier=false\n',
  '.gitignore': 'node_modules\n',
  'answer.tgz': answer,
  'test.js': 'console.log("The dependency says", require("answer"));',
  'package.json': { ...manifest, scripts: { test: 'node test.js' } },
  'package-lock.json': {
    name: 'app',
    lockfileVersion: 3,
    packages: { '': manifest, 'node_modules/answer': { version: '1.0.0', resolved: 'file:answer.tgz', integrity } },
  },
};

export const PYTHON_PROJECT = {
  '.python-version': '3.11\n',
  'requirements.txt': 'pytest==8.4.2\n',
  'test_sum.py': 'def test_sum():\n    assert 1 + 1 == 2\n',
};
