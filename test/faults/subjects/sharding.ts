import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { plainProject } from '../../sharding/support.ts';
import { artifacts, timings } from '../services.ts';
import { DISKS_IN_OTHER_ROW, NO_WORKSPACE, ONLY_READS } from './reasons.ts';

const { files, inputs } = plainProject({ 'a.t': 1, 'b.t': 2 });
const planning = { action: 'test-plan', files, with: { files: inputs.files, shards: 1 } };
const sharding = { action: 'test-shard', files, with: { ...inputs, index: 1, total: 1 } };
// An upload that fails holds its name, and the next is tried.
const NAMES = 3;
const keeps = /^pitcrew-(plan|shard|merge)-/;

const artifactsLike = (pattern) => (trial) =>
  trial.services.artifacts.list().flatMap(({ name }) => (pattern.test(name) ? name : []));
const [plans, results] = [/\.plan-/, /\.shard-/].map(artifactsLike);
const storedTimings = ({ services }) => services.cache.entries().map(({ key }) => key);

const plan = {
  action: 'test-plan',
  keeps,
  setUp: () => planning,
  expectRight(trial, { outcome, outputs }) {
    expect([outcome, outputs.total, plans(trial).length]).toEqual(['success', '1', 1]);
    expect(JSON.parse(readFileSync(outputs['plan-path'], 'utf8')).shards[0].files.sort()).toEqual(['a.t', 'b.t']);
  },
};

const merge = {
  action: 'test-merge',
  keeps,
  setUp: async (trial) => (await trial.runHealthy(sharding), { with: { 'output-directory': 'out' } }),
  expectRight(_, { outcome, outputs }) {
    expect([outcome, outputs.passed]).toEqual(['success', '2']);
    expect(readFileSync(outputs['report-path'], 'utf8').match(/<testcase/g)).toHaveLength(2);
  },
};

export const SHARDING = [
  {
    ...plan,
    service: artifacts,
    warmedBy: {},
    copesWith: 'quota',
    expectCoped: (_, { outcome, outputs }) => expect([outcome, outputs.total]).toEqual(['success', '1']),
    calls: NAMES,
    stored: plans,
    expectStored: (trial) => expect(plans(trial)).toHaveLength(1),
    lacks: NO_WORKSPACE,
  },
  {
    action: 'test-shard',
    service: artifacts,
    keeps,
    // A cache that takes uploads would make up for the faults.
    setUp: async (trial) => (await trial.runHealthy(planning), { ...sharding, cacheMode: 'read' }),
    expectRight: (_, { outcome, log }) =>
      expect([outcome, log]).toEqual(['success', expect.stringContaining('2 passed')]),
    // The trial is a second attempt, which marks its start.
    calls: NAMES + 1,
    copesWith: 'quota',
    stored: results,
    expectStored: (trial) => expect(results(trial)).not.toEqual([]),
    losesWith: /Two jobs ran shard 1/,
    lacks: { workspace: "only the user's tests write into the workspace" },
  },
  // It downloads the plan and the result.
  { ...merge, service: artifacts, calls: 2, lacks: ONLY_READS },
  {
    ...plan,
    name: 'test-plan (timings)',
    service: timings,
    copes: true,
    lacks: { ...ONLY_READS, ...DISKS_IN_OTHER_ROW },
  },
  {
    ...merge,
    name: 'test-merge (timings)',
    service: timings,
    copes: true,
    stored: storedTimings,
    expectStored: (trial) => expect(storedTimings(trial)).not.toEqual([]),
    lacks: DISKS_IN_OTHER_ROW,
  },
];
