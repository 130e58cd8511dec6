import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readReports } from '@pitcrew/sharding/reports';
import { messages, passed, sandbox } from '../support/index.ts';
import { workflowRun } from './jobs.ts';

export { goEnvironment, linkPackages, workflowRun } from './jobs.ts';

export const filesOf = ({ outputs }) => JSON.parse(outputs.files);
export const errorsOf = (result) => messages(result, 'error').join('\n');

/** The tests of the merged report, as sorted lines of `file: name: status`. */
export function reported({ outputs }) {
  return [...readReports([outputs['report-path']], '.', false)]
    .filter(({ kind }) => kind === 'case')
    .map(({ file, name, status }) => `${file}: ${name}: ${status}`)
    .sort();
}

/** The newest stored timings, by file. */
export function storedTimings(box) {
  const entry = box.services.cache.entries().at(-1);
  return Object.fromEntries(JSON.parse(gunzipSync(readFileSync(box.services.cache.file(entry))).toString()).files);
}

/**
 * A project for a tool that Pitcrew does not know. A test file holds its seconds, or `fail`; the tool reports each file
 * that it is given, but for those named in SKIP.
 */
export function plainProject(tests, inputs = {}) {
  const tool = `
    const fs = require('node:fs');
    const files = process.argv.slice(2).filter((file) => !(process.env.SKIP ?? '').split(',').includes(file));
    const cases = [...files, ...(process.env.ALSO ? [process.env.ALSO] : [])].map((file) => {
      const text = fs.readFileSync(file, 'utf8');
      const failure = text === 'fail' ? '<failure message="broken"/>' : '';
      return '<testcase name="t" file="' + file + '" time="' + (Number(text) || 0) + '">' + failure + '</testcase>';
    });
    fs.writeFileSync('report.xml', '<testsuite name="tool">' + cases.join('') + '</testsuite>');
    process.exitCode = cases.some((text) => text.includes('<failure')) ? 1 : 0;`;
  const files = Object.fromEntries(Object.entries(tests).map(([name, content]) => [name, String(content)]));
  return {
    files: { ...files, 'tool.cjs': tool },
    inputs: { files: '**/*.t', command: 'node tool.cjs', reports: 'report.xml', ...inputs },
  };
}

export const warningsOf = (result) => messages(result, 'warning').join('\n');

/** Runs a project in shards and with its plain command, and expects `verdict` of both. */
export async function expectVerdict(verdict, box, { inputs, total = 2, plain = inputs.command, ...project }) {
  const unsharded = await box.runSteps([{ run: `PATH="$PWD/node_modules/.bin:$PATH"; ${plain}` }], project);
  const run = workflowRun(box, { ...project, inputs });
  const shards = await run.shards(total);
  const merge = await run.merge();
  const outcomes = { unsharded: unsharded.outcome, sharded: merge.outcome };
  if (Object.values(outcomes).some((outcome) => outcome !== verdict)) {
    const logs = [unsharded, ...shards, merge].map(({ log }) => log).join('\n');
    throw new Error(`Expected ${verdict} of both, and got ${JSON.stringify(outcomes)}:\n${logs}`);
  }
  if (verdict === 'success') shards.forEach(passed);
  return { shards, merge };
}

/** A test for Jest, Mocha or Vitest's globals that adds its name to the file `$RAN`. */
export const noting = (name, more = '') =>
  `it('${name}', () => { process.getBuiltinModule('fs').appendFileSync(process.env.RAN, '${name}'); ${more} });`;

/** A project whose tests are `noting`. `ran()` gives the names that have run since it was last called, sorted. */
export async function notingProject({ inputs, env, ...options }) {
  const box = await sandbox();
  const log = path.join(box.directory, 'ran');
  const ran = () => {
    const names = existsSync(log) ? [...readFileSync(log, 'utf8')].sort().join('') : '';
    rmSync(log, { force: true });
    return names;
  };
  const project = { ...options, env: { ...env, RAN: log } };
  /** One whole workflow run in two shards. `shares` has what each ran. */
  async function runSharded(more) {
    const run = workflowRun(box, { ...project, inputs: { ...inputs, ...more } });
    const [shards, shares] = [[], []];
    for (const index of [1, 2]) {
      shards.push(await run.shard(index, { total: 2 }));
      shares.push(ran());
    }
    return { shards, shares, merge: await run.merge() };
  }
  return { box, project, ran, runSharded };
}

/** The input `needs`, from each job's result. */
export const needs = (results) =>
  JSON.stringify(Object.fromEntries(Object.entries(results).map(([job, result]) => [job, { result }])));
