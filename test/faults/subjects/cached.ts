import { hash, randomBytes } from 'node:crypto';
import { globSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect } from '@jest/globals';
import { zipSync } from 'fflate';
import { startEngine } from '../../docker-build/engine.ts';
import { dockerTools, SUITES } from '../../docker-build/packages.ts';
import { tarball } from '../../npm-install/registry.ts';
import { launchers } from '../../pip-install/managers.ts';
import { pythonClients } from '../../support/moto.ts';
import { bucket, cache, PAYLOAD_BYTES } from '../services.ts';
import { DISKS_IN_OTHER_ROW, NO_WORKSPACE, ONLY_READS, ONLY_WRITES } from './reasons.ts';

const payload = randomBytes(PAYLOAD_BYTES);
const keys = ({ services }, pattern = /./) =>
  services.cache.entries().flatMap(({ key }) => (pattern.test(key) ? key : []));

/** The job has passed, and the one file that matches holds the payload. */
const expectPayloadIn =
  (pattern) =>
  (_, { outcome, workspace }) => {
    const found = globSync(pattern, { cwd: workspace }).map((file) => readFileSync(path.join(workspace, file)));
    expect([outcome, found.map((content) => content.equals(payload))]).toEqual(['success', [true]]);
  };

/** `entry` matches the key that makes the next job a hit. */
const cached = (entry) => ({
  service: cache,
  copes: true,
  // Small notes from one step to the next.
  keeps: /^pitcrew-(note-|image-scopes|builder-has-zstd|tools)/,
  room: 64 * 1024,
  warmedBy: {},
  stored: (trial) => keys(trial, entry),
  expectStored: (trial) => expect(keys(trial, entry)).not.toEqual([]),
});

const key = { path: 'data', key: 'key' };
const data = { 'data/a': 'cached', 'data/payload': payload, 'data/z': 'cached' };
const saving = { action: 'cache/save', with: key, files: data };
const oneEntry = (trial) => expect(keys(trial)).toEqual(['key']);

const restoring = {
  ...cached(/./),
  action: 'cache/restore',
  lacks: { ...ONLY_READS, temp: 'a restore needs no room there' },
  warmedBy: saving,
  setUp: () => ({ with: key, files: { 'data/a': 'mine' } }),
  /** All of the entry, or none of it. */
  expectRight(trial, result) {
    const { outcome, outputs, workspace } = result;
    const isHit = outputs['cache-result'] === 'hit';
    const found = [readdirSync(path.join(workspace, 'data')), readFileSync(path.join(workspace, 'data/a'), 'utf8')];
    expect([outcome, ...found]).toEqual(['success', ...(isHit ? [['a', 'payload', 'z'], 'cached'] : [['a'], 'mine'])]);
    if (isHit) expectPayloadIn('data/payload')(trial, result);
  },
};

const restoringAndSaving = {
  ...cached(/./),
  action: 'cache',
  coldFor: 'temp',
  calls: 2,
  setUp: () => ({
    with: key,
    files: { 'built/payload': payload },
    after: [{ if: "steps.action.outputs.cache-hit != 'true'", run: 'test ! -e data && mv built data', shell: 'bash' }],
  }),
  expectRight: expectPayloadIn('data/*'),
  expectStored: oneEntry,
};

const packed = await tarball({ name: 'answer', version: '1.0.0' }, { payload });
const manifest = { name: 'app', dependencies: { answer: 'file:answer.tgz' } };
const locked = {
  version: '1.0.0',
  resolved: 'file:answer.tgz',
  integrity: `sha512-${hash('sha512', packed, 'base64')}`,
};
const NODE_PROJECT = {
  '.npmrc': 'audit=false\nfund=false\nupdate-notifier=false\n',
  'answer.tgz': packed,
  'package.json': manifest,
  'package-lock.json': { name: 'app', lockfileVersion: 3, packages: { '': manifest, 'node_modules/answer': locked } },
};

const PYTHON_PROJECT = {
  'requirements.txt': '--no-index\n--find-links wheels\nanswer==1.0\n',
  'wheels/answer-1.0-py3-none-any.whl': zipSync({
    'answer/payload': payload,
    'answer-1.0.dist-info/METADATA': Buffer.from('Metadata-Version: 2.1\nName: answer\nVersion: 1.0\n'),
    'answer-1.0.dist-info/WHEEL': Buffer.from('Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n'),
    'answer-1.0.dist-info/RECORD': Buffer.from('answer/payload,,\n'),
  }),
};

/** An install saves the tree and the download store at once. */
const installing = { ...cached(/-tree-/), calls: 2 };

const tools = await dockerTools(SUITES.new);
let engine;
let engineIsFree = Promise.resolve();
afterAll(async () => (await engine)?.stop());

/** Trials take turns, because each makes the builder cold. */
async function borrowEngine(trial) {
  const { promise, resolve } = Promise.withResolvers();
  trial.onClose(resolve);
  const turn = engineIsFree;
  engineIsFree = promise;
  await turn;
  return (engine ??= startEngine(tools));
}

const ACTIONS = [
  restoringAndSaving,
  {
    ...restoringAndSaving,
    name: 'cache (Enterprise Server)',
    sandbox: { cacheProtocol: 'v1' },
    lacks: DISKS_IN_OTHER_ROW,
  },
  restoring,
  {
    ...cached(/./),
    action: 'cache/save',
    warmedBy: undefined,
    setUp: () => saving,
    expectRight: expectPayloadIn('data/payload'),
    expectStored: oneEntry,
    lacks: { ...ONLY_WRITES, ...NO_WORKSPACE },
  },
  {
    ...installing,
    action: 'npm-install',
    coldFor: 'temp',
    toolNeeds: 'workspace',
    setUp: () => ({ files: NODE_PROJECT }),
    expectRight: expectPayloadIn('node_modules/answer/payload'),
  },
  {
    ...installing,
    action: 'pip-install',
    tool: Boolean(launchers.uv),
    setUp: () => ({ files: PYTHON_PROJECT, path: [launchers.uv], with: { 'package-manager': 'uv' } }),
    keeps: /^venv-/,
    toolNeeds: 'temp',
    expectRight: (trial, result) =>
      expectPayloadIn('[lL]ib/**/answer/payload')(trial, { ...result, workspace: result.outputs['venv-path'] }),
    lacks: NO_WORKSPACE,
  },
  {
    ...cached(/-index-/),
    action: 'docker-build',
    tool: Boolean(tools),
    coldFor: 'temp',
    // It looks for layers and for cache mounts at once.
    calls: 2,
    async setUp(trial) {
      const { job, reset } = await borrowEngine(trial);
      const files = { Dockerfile: 'FROM scratch\nCOPY payload /\n', payload };
      return { ...job, files, prepare: reset, with: { outputs: 'type=local,dest=out' } };
    },
    expectRight: expectPayloadIn('out/payload'),
    lacks: { workspace: 'only buildx writes into the workspace' },
  },
];

const python = await pythonClients();

/** A look-up asks for each of its keys at once. */
const inBucket = (subject) => ({
  ...subject,
  name: `${subject.action} (S3)`,
  tool: Boolean(python) && (subject.tool ?? true),
  sandbox: { store: 's3' },
  service: bucket,
  calls: 4 * (subject.calls ?? 1),
  lacks: { ...subject.lacks, ...DISKS_IN_OTHER_ROW },
});

const inBucketToo =
  process.env.PITCREW_TEST_STORE === 's3' ? ACTIONS.filter(({ name }) => !name) : [restoringAndSaving];

export const CACHED = [...ACTIONS, ...inBucketToo.map(inBucket)];
