import path from 'node:path';
import { Repository } from '../../support/git-repository.ts';

const range = (count) => Array.from({ length: count }, (_, n) => n);
const filesOf = (count, entry) => Object.fromEntries(range(count).map(entry));

/** Members that each depend on the one before. */
const members = (count, specifier) =>
  filesOf(count, (n) => [
    `packages/p${n}/package.json`,
    { name: `p${n}`, dependencies: n > 0 ? { [`p${n - 1}`]: specifier(n - 1) } : {} },
  ]);

/** A first push, which adds `files`. */
function firstPush(box, files, inputs) {
  const origin = new Repository(path.join(box.directory, 'origin'));
  const sha = origin.commit(files);
  return {
    with: inputs,
    github: { sha, ref: 'refs/heads/main', event: { before: '0'.repeat(40) } },
    prepare: () => void origin.checkOut(box.path(), sha),
  };
}

export default [
  {
    name: 'changes, by workspace package',
    usual: '100 packages, 1,000 files',
    action: 'actions/changes',
    job: (box, times) =>
      firstPush(
        box,
        {
          'package.json': { workspaces: ['packages/*'] },
          ...members(100 * times, () => '*'),
          ...filesOf(900 * times, (n) => [`docs/${n % 50}/${n}.md`, '']),
        },
        { 'global-files': 'none' },
      ),
  },
  {
    name: 'changes, by 50 filters',
    usual: '1,000 files',
    action: 'actions/changes',
    job: (box, times) =>
      firstPush(
        box,
        filesOf(1000 * times, (n) => [`src/${n % 50}/${n}.ts`, '']),
        {
          filters: range(50)
            .map((n) => `f${n}: [src/${n}/**, '**/*.md']`)
            .join('\n'),
          'list-files': 'shell',
        },
      ),
  },
  {
    name: 'npm-install, without the install itself',
    usual: '100 members, 2,000 locked packages',
    action: 'actions/npm-install',
    job: (_, times) => ({
      with: { 'install-command': 'node -v', cache: 'none' },
      files: {
        'package.json': { workspaces: ['packages/*'] },
        ...members(100 * times, (n) => `file:../p${n}`),
        'package-lock.json': {
          packages: filesOf(2000 * times, (n) => [`node_modules/d${n}`, { resolved: `https://example.com/d${n}.tgz` }]),
        },
      },
    }),
  },
  {
    name: 'pip-install, without the install itself',
    usual: '300 requirements with 20 hashes each',
    action: 'actions/pip-install',
    job: (box, times) => ({
      with: { 'package-manager': 'uv', cache: 'none' },
      path: [box.path('bin')],
      files: {
        'bin/uv': '#!/bin/sh\ncase $1 in --version) echo uv 1.0.0;; python) command -v python3;; esac',
        'requirements.txt': range(300 * times)
          .map((n) => `p${n}==1.0${` \\\n    --hash=sha256:${'0'.repeat(64)}`.repeat(20)}\n    # via app\n`)
          .join(''),
      },
    }),
  },
];
