import { startEngine } from '../../docker-build/engine.ts';
import { dockerTools, SUITES } from '../../docker-build/packages.ts';

const numbers = (count) => [...Array(count).keys()];
const docker = await dockerTools(SUITES.new);

const build = {
  name: 'docker-build, a cold build',
  usual: '3 steps',
  action: 'actions/docker-build',
  async job(box, times) {
    const engine = await startEngine(docker);
    const close = box.close.bind(box);
    box.close = () => engine.stop().then(close);
    const steps = numbers(3 * times).map((n) => `COPY Dockerfile /${n}`);
    return { ...engine.job, files: { Dockerfile: ['FROM scratch', ...steps].join('\n') } };
  },
};

export default [
  ...(docker ? [build] : []),
  {
    name: 'cache/save with `!` and `update`',
    usual: '2,000 files',
    action: 'actions/cache/save',
    job: (_, times) => ({
      files: Object.fromEntries(
        numbers(2000 * times).map((n) => [`data/${n >> 4}/${n}.${n % 4 ? 'o' : 'log'}`, `${n}`]),
      ),
      with: { path: 'data\n!data/**/*.log', key: 'key', update: true },
    }),
  },
  {
    name: 'cache-prune, a dry run',
    usual: '500 entries',
    action: 'actions/cache-prune',
    job({ services: { cache } }, times) {
      const entry = { repository: 'local/project', ref: 'refs/heads/main', version: 'v', size: 1e6 };
      for (const n of numbers(500 * times)) cache.add({ ...entry, key: `kind${n >> 2}-${1e7 + n}`, createdAt: n });
      return { with: { 'dry-run': true, 'max-size': '200MB' }, permissions: { actions: 'read' } };
    },
  },
  {
    name: 'cache, a key',
    limit: '512 characters',
    action: 'actions/cache',
    job: () => ({ with: { path: 'data', key: 'k'.repeat(100_000) } }),
    refusal: /at most 512 characters/,
  },
];
