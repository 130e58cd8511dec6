import { createHash } from 'node:crypto';
import { appendFileSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { divide, learn, makeShards } from '@pitcrew/sharding';
import { Sandbox } from '@pitcrew/local/testing';
import { samples } from '../support/tools.ts';
import { mean, sum } from './harness.ts';
import { overhead } from './sharding-overhead.ts';
import { watchMemory } from './peak-memory.ts';
import { normal, randomNumbers } from './random.ts';

const COUNTS = [4, 8, 16, 32];
const TRIALS = 50;
const NOISE = 0.2;
const UNKNOWN = 0.1;
const RERUN_FILES = 50;
const ROOT = path.resolve(import.meta.dirname, '../..');

const sha1 = (text) => createHash('sha1').update(text).digest('hex');

/** The plan has the files with timings, and the runner finds them all. */
function ours(files, timings, shards) {
  const plan = { format: 2, patterns: [], ...makeShards([...timings.keys()], timings, { shards, allowEmpty: true }) };
  return divide(plan, { root: '.', files }).map((shard) => shard.files);
}

function jestSplit(files, count) {
  const queue = files
    .map((file) => [sha1(file), file])
    .sort()
    .map(([, file]) => file);
  const size = (at) => Math.floor(files.length / count) + (at < files.length % count ? 1 : 0);
  return Array.from({ length: count }, (_, at) => queue.splice(0, size(at)));
}

function roundRobin(files, count) {
  return Object.values(Object.groupBy(files.toSorted(), (_, at) => at % count));
}

/** The slowest shard over the lower bound. */
function ratio(shards, seconds, count) {
  const times = Object.values(seconds);
  const slowest = Math.max(...shards.map((files) => sum(files.map((file) => seconds[file]))));
  return slowest / Math.max(sum(times) / count, ...times);
}

/** The timings after one and after five noisy runs that lacked some of the files. */
function learnedTimings(seconds, random) {
  const seen = Object.keys(seconds).filter(() => random() >= UNKNOWN);
  const history = [new Map()];
  for (let run = 0; run < 5; run++) {
    const outcomes = seen.map((file) => ({ file, seconds: seconds[file] * Math.max(1 + NOISE * normal(random), 0) }));
    history.push(learn(history.at(-1), seen, outcomes));
  }
  const outcomes = Object.entries(seconds).map(([file, time]) => ({
    file,
    seconds: time * Math.max(1 + NOISE * normal(random), 0),
  }));
  return [history[1], history[5], learn(history[5], Object.keys(seconds), outcomes)];
}

function balance(bench) {
  const folder = samples('timings');
  if (!folder) return console.error('Skipping the balance, as PITCREW_SAMPLES is not set.');
  const rows = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => {
      const seconds = JSON.parse(readFileSync(path.join(folder, name), 'utf8'));
      const files = Object.keys(seconds);
      const random = randomNumbers(name);
      const trials = Array.from({ length: TRIALS }, () => learnedTimings(seconds, random));
      return COUNTS.map((count) => {
        const score = (shards) => ratio(shards, seconds, count);
        const noisy = (at) => mean(trials.map((timings) => score(ours(files, timings[at], count))));
        const figures = {
          Jest: score(jestSplit(files, count)),
          'Round-robin': score(roundRobin(files, count)),
          'After 1 run': noisy(0),
          'After 5 runs': noisy(1),
          'One run later': noisy(2),
        };
        return { suite: path.basename(name, '.json'), count, figures };
      });
    });
  const cells = (group) =>
    Object.fromEntries(
      Object.keys(group[0].figures).map((name) => [name, mean(group.map(({ figures }) => figures[name])).toFixed(3)]),
    );
  for (const count of COUNTS) {
    const group = rows.filter((row) => row.count === count);
    const means = cells(group);
    bench.row('balance', { Shards: count, ...means, Ratio: (means['After 5 runs'] / means.Jest).toFixed(2) });
  }
  for (const row of rows) bench.row('suites', { Suite: row.suite, Shards: row.count, ...cells([row]) });
}

async function runAction(box, action, options) {
  const result = await box.runAction(`actions/${action}`, options);
  if (!result.outputs.tests) throw new Error(`The job failed:\n${result.log}`);
  return result;
}

async function memory(bench, box) {
  const log = 'INFO a line of the log &amp; some more of it — with a dash\n'.repeat(1000);
  const test = (n, body = '') =>
    `<testcase name="test ${n}" classname="suite" file="test/file-${n % 20_000}.js" time="0.01">${body}</testcase>\n`;
  const shapes = {
    'Many small tests': ['', (n) => Array.from({ length: 1000 }, (_, k) => test(n * 1000 + k)).join(''), ''],
    'Failures with long messages': ['', (n) => test(n, `<failure message="no">${log}</failure>`), ''],
    'One log': ['<testcase name="a"><system-out><![CDATA[', () => log, ']]></system-out></testcase>'],
  };
  for (const [Report, [start, piece, end]] of Object.entries(shapes)) {
    const file = path.join(box.directory, 'report.xml');
    writeFileSync(file, `<testsuite name="s">${start}`);
    for (let n = 0; statSync(file).size < 200e6; n++) appendFileSync(file, piece(n));
    appendFileSync(file, `${end}</testsuite>`);
    const peak = watchMemory(box.directory);
    const { outputs, durationMs } = await runAction(box, 'test-merge', { with: { reports: file }, env: peak.env });
    const megabytes = peak.read();
    const Time = `${(durationMs / 1000).toFixed(1)} s`;
    bench.row('memory', {
      Report,
      Tests: outputs.tests,
      Time,
      'Peak MB': megabytes,
    });
  }
}

/** A shard of Jest in which one file fails in the first attempt only. */
async function rerun(bench, box) {
  let runs = 0;
  for (const seconds of [0.2, 1]) {
    const source = (n) => `test('waits', async () => {
      await new Promise((end) => setTimeout(end, ${seconds * 1000}));
      expect(${n} > 0 || process.env.GITHUB_RUN_ATTEMPT !== '1').toBe(true);
    });`;
    const tests = Array.from({ length: RERUN_FILES }, (_, n) => [`t${n}.test.js`, source(n)]);
    const job = {
      files: { 'package.json': {}, ...Object.fromEntries(tests) },
      with: { index: 1, total: 1, command: 'jest --maxWorkers=2', rerun: 'failed' },
      prepare: ({ workspace }) =>
        symlinkSync(path.join(ROOT, 'node_modules'), path.join(workspace, 'node_modules'), 'junction'),
    };
    const attempts = async () => {
      runs++;
      const attempt = (number) =>
        box.runAction('actions/test-shard', { ...job, github: { run_id: `${7000 + runs}`, run_attempt: number } });
      const [first, second] = [await attempt('1'), await attempt('2')];
      if (!second.log.includes(`${RERUN_FILES} passed (1 flaky)`)) throw new Error(`The job failed:\n${second.log}`);
      return { first: first.durationMs, second: second.durationMs };
    };
    const { first, second } = (await bench.measure({ attempts })).attempts;
    bench.row('rerun', {
      'Each file waits': `${seconds} s`,
      'First attempt': `${(first / 1000).toFixed(1)} s`,
      'Second attempt': `${(second / 1000).toFixed(1)} s`,
      Ratio: (second / first).toFixed(2),
    });
  }
}

export default async function (bench) {
  if (bench.wants('balance')) balance(bench);
  await using box = await Sandbox.start();
  if (bench.wants('overhead')) await overhead(bench, box);
  if (bench.wants('rerun')) await rerun(bench, box);
  if (bench.wants('memory')) await memory(bench, box);
}
