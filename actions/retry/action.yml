# Replaces: nick-fields/retry
name: Retry
description: Runs a script as a run step would, with a time-out if wanted, and again if it fails.
inputs:
  command:
    description: The script.
    required: true
  shell:
    description: As in a `run:` step. `bash`, `sh`, `pwsh`, `powershell`, `cmd`, `python`, or a command with `{0}`.
  working_directory:
    description: Where the scripts run, relative to the workspace.
  max_attempts:
    description: How often the script may run.
    default: '3'
  timeout_seconds:
    description: The time that each attempt and each hook may take. No limit if empty or 0.
  timeout_minutes:
    description: The same limit in minutes. Give one of the two.
  kill_after_seconds:
    description: The time between SIGTERM and SIGKILL after a time-out.
    default: '5'
  retry_wait_seconds:
    description: The wait before the second attempt. May be 0 or a fraction.
    default: '10'
  backoff:
    description: How the wait grows. `fixed`, `exponential` (it doubles), or a factor such as `1.5`.
    default: fixed
  max_wait_seconds:
    description: Where the wait stops growing.
    default: '300'
  jitter:
    description: The largest share of a wait that is taken off at random, from 0 to 1. If empty, 0.25 for a growing wait and 0 for a fixed one.
  retry_on:
    description: Which failures are retried. `any`, `error` or `timeout`. Unset, all that the filters below allow.
  retry_on_exit_code:
    description: Retry only these exit codes, such as `6, 7, 52-56`.
  retry_on_output:
    description: Retry only if a line of output matches one of these regular expressions, one per line.
  on_retry_command:
    description: A script that runs before each retry. Its failure is a warning.
  new_command_on_retry:
    description: The script for every attempt after the first.
  warning_on_retry:
    description: Whether a retry is reported as a warning, or only in the log.
    default: 'true'
  continue_on_error:
    description: Whether the step passes even if the last attempt fails.
    default: 'false'
  with_runtime_token:
    description: Whether the scripts get `ACTIONS_RUNTIME_TOKEN`, with which they can write the cache and artifacts.
    default: 'false'
  polling_interval_seconds:
    description: Not needed. The end of a script is noticed at once, whatever this says.
outputs:
  total_attempts:
    description: How often the script ran.
  exit_code:
    description: The last attempt's exit code. 1 after a time-out, and 128 plus its number after a signal.
  exit_error:
    description: Why the last attempt failed. Empty if it passed.
runs:
  using: node24
  main: dist/index.js
