import { suiteName } from '@pitcrew/sharding';
import { defineOutputs, input } from '@pitcrew/toolkit';
import { parseNeeds } from './needs.ts';
import { parseThresholds } from './thresholds.ts';

export const inputs = {
  name: suiteName,
  needs: input.string().map(parseNeeds),
  reports: input.lines(),
  retries: input.boolean(),
  coverage: input.lines(),
  'coverage-threshold': input.string().map(parseThresholds),
  'working-directory': input.string(),
  'output-directory': input.string(),
};

export const outputs = defineOutputs(['tests', 'passed', 'failed', 'skipped', 'flaky', 'report-path', 'coverage-path']);
