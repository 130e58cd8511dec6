import { cpSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { Sandbox, writeFiles } from '@pitcrew/local/testing';
import { build } from 'esbuild';
import { startHostedEngine } from '../docker-build/hosted.ts';
import { containerTools, dockerTools, SUITES } from '../docker-build/packages.ts';
import { managers } from '../npm-install/managers.ts';
import { exec, root } from '../support/tools.ts';
import { bytesOf, LINKS, peer } from './harness.ts';
import { pushNodeImage } from './pipeline/base-image.ts';
import { criticalPath, summedTime, timesOf } from './pipeline/figures.ts';
import { projectFiles, TESTS } from './pipeline/project.ts';
import { report } from './pipeline/report.ts';
import { webApp } from './web-app.ts';

const COMMITS = 'source source source dependency source source docs source source source'.split(' ');
const PEERS = ['actions/setup-node', 'docker/build-push-action'];

/** Stands for upload-artifact and download-artifact: the library that they wrap, bundled as they are. */
async function bundleArtifactClient(outdir) {
  const source = path.join(root, 'test/fixtures/artifact-client');
  const banner = { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" };
  await build({ entryPoints: [`${source}/index.js`], outdir, bundle: true, platform: 'node', format: 'esm', banner });
  cpSync(`${source}/action.yml`, `${outdir}/action.yml`);
  writeFiles(outdir, { 'package.json': { type: 'module' } });
  return outdir;
}

/** A repository with one of the two workflows and a cache of its own. */
async function repository(name, { engine, registry, actions, cleanUp }) {
  const defaults = { env: engine.job.env, path: [...engine.job.path, managers.npm.tool.bin], actions };
  const box = cleanUp.use(await Sandbox.start({ defaults }));
  const { cache, traffic } = box.services;
  const workflow = readFileSync(path.join(import.meta.dirname, `pipeline/${name}.yml`), 'utf8');
  const image = `${registry}/${name}:latest`;

  function start(files, more) {
    traffic.reset();
    traffic.link = LINKS.modelled;
    const options = { files: { ...files, 'ci.yml': workflow }, vars: { IMAGE: image }, parallel: 1 };
    return box.runWorkflow('ci.yml', { ...options, ...more });
  }

  /** The seconds of the second attempt, in which one shard and the merge run. */
  async function rerun(files) {
    const first = await start(files, { jobs: ['merge'] });
    const second = await first.rerunFailed();
    const jobs = second.jobs.filter(({ attempt }) => attempt === 2);
    if (second.outcome !== 'success' || jobs.length !== 2) throw new Error(`The re-run had trouble:\n${second.log}`);
    return summedTime(timesOf({ jobs }));
  }

  async function commit(files, change) {
    await engine.reset();
    // Jobs should not pay for writing out the files of those before them.
    await exec('sync');
    const run = await start(files);
    const passed = run.jobs.find(({ id }) => id === 'merge').outputs.passed;
    const complaints = run.annotations.filter(({ level }) => level !== 'notice');
    if (run.outcome !== 'success' || Number(passed) !== TESTS || complaints.length > 0) {
      throw new Error(`The ${name} workflow had trouble:\n${run.log}`);
    }
    for (const { folders } of run.jobs) rmSync(folders.home, { recursive: true });
    const times = timesOf(run);
    return {
      change,
      times,
      path: criticalPath(times, { firstMissed: change === 'first' || change === 'dependency' }),
      summed: summedTime(times),
      ...traffic.bytes(),
      stored: bytesOf(cache.entries()),
    };
  }
  return { commit, rerun };
}

export default async function (bench) {
  const tools = await dockerTools(SUITES.new);
  const container = tools && (await containerTools({ optimised: true }));
  if (!container) return;
  if (!PEERS.every(peer)) return console.error(`Skipping the pipeline: PITCREW_PEERS needs ${PEERS.join(' and ')}.`);
  // The commits are the repetition.
  bench.runs = 1;

  await using cleanUp = new AsyncDisposableStack();
  const hosted = cleanUp.adopt(await startHostedEngine(tools, container), ({ stop }) => stop());
  // `npm ci` needs the package registry, and the engine's bridge has no route out of this machine.
  const engine = await hosted.withSetUp({ network: 'host' });
  const { registry } = hosted;
  const scratch = cleanUp.use(await Sandbox.start()).directory;
  const base = `${registry}/node`;
  const npmFolder = path.join(managers.npm.tool.folder, 'node_modules/npm');
  await pushNodeImage(engine, base, { folder: path.join(scratch, 'base'), npmFolder });
  const actions = {
    ...Object.fromEntries(PEERS.map((name) => [name, peer(name)])),
    'actions/artifact': await bundleArtifactClient(path.join(scratch, 'artifact')),
  };
  const setUp = { engine, registry, actions, cleanUp };
  const runners = { usual: await repository('usual', setUp), pitcrew: await repository('pitcrew', setUp) };

  const packages = [await webApp.withUrls(), await webApp.changed(await webApp.withUrls())];
  const counts = { first: 0, source: 0, dependency: 0, docs: 0 };
  const results = { usual: [], pitcrew: [] };
  for (const [number, change] of ['first', ...COMMITS].entries()) {
    counts[change]++;
    const files = projectFiles({ base, packageFiles: packages[counts.dependency], ...counts });
    for (const name of number % 2 ? ['pitcrew', 'usual'] : ['usual', 'pitcrew']) {
      results[name].push(await runners[name].commit(files, change));
      console.error(`Commit ${number}, ${name}: ${JSON.stringify(results[name].at(-1))}`);
    }
  }
  const flaky = projectFiles({ base, packageFiles: packages[counts.dependency], ...counts, flaky: true });
  report(bench, results, { usual: await runners.usual.rerun(flaky), pitcrew: await runners.pitcrew.rerun(flaky) });
}
