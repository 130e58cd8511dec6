import { MAX_SHARDS, suiteInputs } from '@pitcrew/sharding';
import { defineOutputs, input } from '@pitcrew/toolkit';

export const inputs = {
  index: input.integer({ min: 1, max: MAX_SHARDS }).required(),
  total: input.integer({ min: 1, max: MAX_SHARDS }),
  'matrix-total': input.string(),
  ...suiteInputs,
  reports: input.lines(),
  retries: input.boolean(),
  rerun: input.choice(['failed', 'all']),
  'retry-failed': input.integer({ min: 0, max: 10 }).default('0'),
  quarantine: input.string(),
  'upload-failures': input.boolean().default('false'),
  redact: input.list(),
  coverage: input.lines().map((lines) => (/^(true|false)$/i.test(lines.join()) ? /true/i.test(lines.join()) : lines)),
};

export const outputs = defineOutputs(['files', 'files-path', 'empty', 'report-path']);
