import { suiteName } from '@pitcrew/sharding';
import { defineOutputs, input } from '@pitcrew/toolkit';
import { parseNeeds } from './needs.ts';
import { parseThresholds } from './thresholds.ts';
import { artifactName } from './upload.ts';

export const inputs = {
  name: suiteName,
  needs: input.string().map(parseNeeds),
  'allow-skipped': input.boolean().default('false'),
  reports: input.lines(),
  retries: input.boolean(),
  coverage: input.lines(),
  'coverage-threshold': input.string().map(parseThresholds),
  'working-directory': input.string(),
  'output-directory': input.string(),
  artifact: input.string().map(artifactName),
  'retention-days': input.integer({ min: 1, max: 400 }),
};

export const outputs = defineOutputs([
  'tests',
  'passed',
  'failed',
  'skipped',
  'flaky',
  'quarantined',
  'report-path',
  'coverage-path',
  'artifact',
]);
