import { defineOutputs, Input, input, type Inputs } from '@pitcrew/toolkit';
import { parseBackoff, parseExitCodes, parsePatterns } from './parse.ts';
import { parseShell } from './script.ts';

// A timer cannot be set further ahead than 24 days.
const MAX_MINUTES = 30_000;
const seconds = input.number({ min: 0, max: MAX_MINUTES * 60 });

export const inputs = {
  command: input.verbatim().required(),
  shell: input.string().map(parseShell),
  working_directory: input.string(),
  max_attempts: input.integer({ min: 1 }).default('3'),
  timeout_seconds: seconds,
  timeout_minutes: input.number({ min: 0, max: MAX_MINUTES }),
  kill_after_seconds: seconds.default('5'),
  retry_wait_seconds: seconds.default('10'),
  backoff: input.string().map(parseBackoff).default('fixed'),
  max_wait_seconds: seconds.default('300'),
  jitter: input.number({ min: 0, max: 1 }),
  retry_on: input.choice(['any', 'error', 'timeout']),
  retry_on_exit_code: new Input(parseExitCodes, []),
  retry_on_output: new Input(parsePatterns, []),
  on_retry_command: input.verbatim(),
  new_command_on_retry: input.verbatim(),
  warning_on_retry: input.boolean().default('true'),
  continue_on_error: input.boolean().default('false'),
  with_runtime_token: input.boolean().default('false'),
  polling_interval_seconds: seconds,
};

export type Settings = Inputs<typeof inputs>;

export const outputs = defineOutputs(['total_attempts', 'exit_code', 'exit_error']);
