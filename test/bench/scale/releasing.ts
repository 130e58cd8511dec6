import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Repository } from '../../support/git-repository.ts';

/** A repository with a release at every tenth commit but the last. */
function history(folder, commits) {
  const repository = new Repository(folder);
  const input = Array.from({ length: commits }, (_, n) => {
    const commit = `commit refs/heads/main\ncommitter t <t@example.com> ${1e9 + n} +0000\ndata <<END\nfix: mend ${n}\nEND\n`;
    return n % 10 ? commit : `${commit}reset refs/tags/v1.${n / 10}.0\nfrom refs/heads/main\n`;
  }).join('');
  execFileSync('git', ['fast-import', '--quiet'], { cwd: folder, input });
  repository.git('pack-refs', '--all');
  return repository;
}

const workflow = (references) => `jobs:\n j:\n  steps:\n${'  - uses: acme/tool@v1.0.0\n'.repeat(references)}`;

export default [
  {
    name: 'release',
    usual: '2,000 commits, 200 tags',
    action: 'actions/release',
    job(box, times) {
      const origin = history(path.join(box.directory, 'origin'), 2000 * times);
      return { prepare: ({ workspace }) => void origin.checkOut(workspace, origin.git('rev-parse', 'HEAD')) };
    },
  },
  {
    name: 'pin: update',
    usual: '1,000 references, 100 tags',
    action: 'actions/pin',
    job(box, times) {
      history(path.join(box.directory, 'server/acme/tool'), 1000 * times);
      const files = Array.from({ length: 50 * times }, (_, n) => [`.github/workflows/${n}.yml`, workflow(20)]);
      const github = { server_url: pathToFileURL(path.join(box.directory, 'server')).href };
      return { with: { mode: 'update' }, files: Object.fromEntries(files), github };
    },
  },
  {
    name: 'pin: a large file',
    limit: '2 MB',
    action: 'actions/pin',
    job: () => ({ files: { 'action.yml': workflow(1e6) } }),
    refusal: /larger than the limit/,
  },
];
