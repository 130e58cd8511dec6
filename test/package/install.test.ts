// The package as a user gets it: packed or from git, in an empty folder, on the machine's own Node.
import { cpSync, existsSync, globSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { describeWith, exec, passed, root, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';

let box, tarball, env;

const sh = (cwd, script) =>
  exec('bash', ['-ec', script], { cwd, env }).catch(({ stdout, stderr }) => {
    throw new Error(`${script}\n${stdout}${stderr}`);
  });

function emptyFolder(name) {
  mkdirSync(path.join(box.directory, name));
  return path.join(box.directory, name);
}

beforeAll(async () => {
  box = await sandbox({ shared: true });
  const ofThisRun = /^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD|NODE_OPTIONS)/;
  const folders = process.env.PATH.split(path.delimiter).filter((folder) => !folder.includes('node_modules'));
  env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofThisRun.test(name))),
    PATH: folders.join(path.delimiter),
    XDG_CACHE_HOME: emptyFolder('cache'),
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
    // A look-up of a workspace package would come here, and be counted.
    'npm_config_@pitcrew:registry': box.services.url,
  };
  const packed = emptyFolder('packed');
  await sh(root, `npm pack --pack-destination "${packed}"`);
  tarball = path.join(packed, readdirSync(packed)[0]);
}, 600_000);

async function installsAndRuns(name, source) {
  const folder = emptyFolder(name);
  await sh(folder, `npm install "${source}"`);
  const installed = path.join(folder, 'node_modules');
  expect(readdirSync(installed).filter((entry) => !entry.startsWith('.'))).toEqual(['pitcrew']);
  expect(box.services.traffic.calls('unknown')).toEqual([]);
  // All that an action can need when it runs.
  const wanted = globSync(['actions/**/{action.yml,dist/*}', 'packages/*/{dist,src}/**/*.{js,cjs,mjs,py}'], {
    cwd: root,
  });
  wanted.push('dist/toolkit/index.d.ts', 'dist/testing/index.d.ts');
  expect(wanted.filter((file) => !existsSync(path.join(installed, 'pitcrew', file)))).toEqual([]);

  const steps = [
    { uses: 'actions/checkout@v7' },
    { id: 'install', uses: 'OWNER/pitcrew/actions/npm-install@v1', with: { 'working-directory': 'app' } },
    { run: `node -p "require('ms')('1s')"`, 'working-directory': 'app' },
  ];
  writeFiles(folder, {
    'app/package.json': { dependencies: { ms: '2.1.3' } },
    'ci.yml': { on: 'push', jobs: { test: { 'runs-on': 'ubuntu-latest', steps } } },
  });
  await sh(path.join(folder, 'app'), 'npm install --package-lock-only');
  for (const expected of ['miss', 'hit']) {
    const report = JSON.parse(await sh(folder, 'npx --no pitcrew run ci.yml --json --git-server .'));
    const [, install, use] = report.jobs[0].steps;
    expect([install.outputs['cache-result'], use.log]).toEqual([expected, '1000\n']);
    expect(install.log).not.toContain('cannot be installed');
  }
}

test('installed from the tarball, it runs a workflow that uses npm-install', () => installsAndRuns('tar', tarball));

describeWith(existsSync(path.join(root, '.git')))('the commit at HEAD', () => {
  slowTest(
    'does the same when installed from git',
    async () => {
      const head = (await exec('git', ['rev-parse', 'HEAD'], { cwd: root })).trim();
      await installsAndRuns('git', `git+${pathToFileURL(root)}#${head}`);
    },
    600_000,
  );
});

slowTest(
  'the guide works as written, and bundles of the toolkit run with no node_modules',
  async () => {
    const folder = emptyFolder('count-lines');
    const guide = readFileSync(path.join(root, 'docs/writing-an-action.md'), 'utf8');
    let printed = '';
    for (const [, file, language, text] of guide.matchAll(/(?:^`(\S+)`:\n\n)?^```(\w+)\n(.*?)^```/gms)) {
      if (file) writeFiles(folder, { [file]: text });
      else if (language === 'sh') printed = await sh(folder, text.replace('github:OWNER/pitcrew#v1', tarball));
      else expect(printed).toContain(text);
    }
    expect(printed).toMatch(/pass 2\b/);

    // The parts that the guide only lists, with the libraries that load late, and the types of both libraries.
    writeFiles(folder, {
      'src/parts.ts': `
      import { readdirSync, rmSync } from 'node:fs';
      import { availableParallelism } from 'node:os';
      import { log, runAction, UserError } from 'pitcrew/toolkit';
      import { listArtifacts } from 'pitcrew/toolkit/artifacts';
      import { getIdToken } from 'pitcrew/toolkit/oidc';
      import { Cache, DamagedEntryError } from 'pitcrew/toolkit/cache';
      import { createGitHub } from 'pitcrew/toolkit/github';
      runAction({ inputs: {}, async main() {
        const cache = await Cache.open(['many']);
        const saved = await cache.save('key', { roots: [process.cwd() + '/many'] });
        rmSync('many', { recursive: true });
        // A thread that was given files ends with 0, and one that never started does not.
        const exits = new Set<number>();
        process.on('worker', (worker) => worker.on('exit', (code) => exits.add(code)));
        const restored = await cache.restore({ key: 'key' });
        log.info([restored.result, readdirSync('many').length, availableParallelism() === 1 || exits.has(0)].join(' '));
        log.info([saved.result, new DamagedEntryError() instanceof UserError, typeof createGitHub('t0ken').rest].join(' '));
        log.info([(await listArtifacts()).length, (await getIdToken('me')).claims.aud].join(' '));
      } });`,
      'src/types.ts': `
      import { input, readInputs } from 'pitcrew/toolkit';
      import { Sandbox } from 'pitcrew/testing';
      const box = await Sandbox.start();
      // @ts-expect-error
      const wrong: number = (await box.runWorkflow('ci.yml')).outcome;
      // @ts-expect-error
      const alsoWrong: string = readInputs({ n: input.integer().required() }).n;`,
    });
    await sh(
      folder,
      'npx tsc --noEmit --skipLibCheck --lib esnext && npx ncc build src/parts.ts --transpile-only --out parts',
    );
    const alone = emptyFolder('alone');
    for (const name of ['action.yml', 'dist', 'parts'])
      cpSync(path.join(folder, name), path.join(alone, name), { recursive: true });
    writeFiles(alone, { 'parts/action.yml': { runs: { using: 'node24', main: 'index.js' } } });
    const options = { repositoryFolder: alone, files: { file: 'a\n' }, permissions: { 'id-token': 'write' } };
    const after = [{ run: 'mkdir many && seq 20000 | split -a 4 -l 1 - many/' }, { uses: '$/parts' }];
    const result = await box.runAction('.', { ...options, with: { file: 'file' }, after });
    expect(passed(result).log).toMatch(/^file has 1 lines\.\nhit 20000 true\nsaved true object\n.*\n0 me\n$/s);
  },
  600_000,
);
