import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { hasEnded, messages, passed, root, sandbox } from '../support/index.ts';

async function retry(inputs, options = {}) {
  const box = await sandbox();
  return { box, ...(await box.runAction('actions/retry', { with: { retry_wait_seconds: 0, ...inputs }, ...options })) };
}

function cancelOn(line) {
  const cancel = new AbortController();
  return { signal: cancel.signal, onEvent: ({ text }) => text?.includes(line) && cancel.abort() };
}

test.each([
  ['', 'false | true\necho "$-"', 'success'],
  ['', 'false\necho reached', 'failure'],
  ['bash', 'false | true\necho reached', 'failure'],
  ['sh', 'echo "$-"; false\necho reached', 'failure'],
  ['bash {0}', 'false\ncat; echo "${0##*.} $PWD ${INPUT_COMMAND-none}"', 'success'],
  ['python3 {0}', 'import sys\nprint("é")\nsys.exit(4)', 'failure'],
])('shell "%s" runs %j as a run: step does', async (shell, script, outcome) => {
  const before = [{ run: script, ...(shell && { shell }), 'continue-on-error': true }];
  const { steps } = await retry({ command: script, shell, max_attempts: 1 }, { before });
  const seen = steps.map((step) => [
    step.outcome,
    step.log.split('\n').filter((line) => !/^(##\[|Attempt|$)/.test(line)),
  ]);
  expect(seen).toEqual([[outcome, seen[0][1]], seen[0]]);
});

test('every script gets the variables of a run: step, and with_runtime_token adds the token', async () => {
  const keep = (file) => `node -p 'JSON.stringify(process.env)' > ${file}`;
  const box = await sandbox();
  const uses = 'pitcrew/pitcrew/actions/retry@v1';
  const scripts = {
    command: `${keep('first')}; false`,
    on_retry_command: keep('hook'),
    new_command_on_retry: keep('later'),
  };
  const steps = [
    { run: keep('plain') },
    { uses, with: { ...scripts, retry_wait_seconds: 0 } },
    { uses, with: { command: keep('asked'), with_runtime_token: true } },
  ];
  passed(await box.runSteps(steps, { env: { INPUT_MINE: 'kept' }, actions: { 'pitcrew/pitcrew': root } }));

  const OF_ONE_STEP = /^(GITHUB_(ACTION|ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)|PITCREW_(ATTEMPT|TREE_.*))$/;
  const variables = (file) =>
    Object.fromEntries(Object.entries(JSON.parse(box.read(file))).filter(([name]) => !OF_ONE_STEP.test(name)));
  expect(['first', 'hook', 'later'].map(variables)).toEqual(Array(3).fill(variables('plain')));
  expect(Object.keys(variables('asked'))).toEqual(
    expect.arrayContaining(['ACTIONS_RUNTIME_TOKEN', 'ACTIONS_RESULTS_URL']),
  );
});

test('retries until it passes, with the hook and the later command in the same shell and folder', async () => {
  const { box, outputs, ...result } = await retry(
    {
      shell: 'python3 {0}',
      working_directory: 'a b',
      max_attempts: 5,
      retry_wait_seconds: 0.1,
      backoff: 'exponential',
      jitter: 0,
      command: 'print("no line end", end=""); exit(3)',
      on_retry_command: 'open("trace", "a").write("hook "); exit(9)',
      new_command_on_retry: 'import os; n = os.environ["PITCREW_ATTEMPT"]; open("trace", "a").write(n); exit(n != "3")',
    },
    { files: { 'a b/trace': '' } },
  );
  expect(messages(passed(result), 'warning')).toEqual([
    'Attempt 1 of 5 failed: exit code 3. Retrying in 0.1 s.',
    'on_retry_command failed: exit code 9.',
    'Attempt 2 of 5 failed: exit code 1. Retrying in 0.2 s.',
    'on_retry_command failed: exit code 9.',
  ]);
  expect(box.read('a b/trace')).toBe('hook 2hook 3');
  expect(outputs).toEqual({ total_attempts: '3', exit_code: '0' });
});

test('neither waits nor runs the hook after the last attempt, and leaves no script behind', async () => {
  const inputs = { command: 'exit 7', max_attempts: 1, retry_wait_seconds: 9000, on_retry_command: 'touch hook' };
  const { box, outcome, outputs, log } = await retry(
    { ...inputs, polling_interval_seconds: 9000 },
    { after: [{ if: 'always()', run: 'ls "$RUNNER_TEMP"' }] },
  );
  expect(outcome).toBe('failure');
  expect(outputs).toEqual({ total_attempts: '1', exit_code: '7', exit_error: 'Attempt 1 of 1 failed: exit code 7.' });
  expect(readdirSync(box.path())).toEqual([]);
  expect(log).not.toContain('pitcrew-retry');
});

test('death by signal is a failure, which continue_on_error turns into a warning', async () => {
  const result = await retry({ command: 'kill -KILL $$', continue_on_error: true, warning_on_retry: false });
  expect(messages(passed(result), 'warning')).toEqual(['Attempt 3 of 3 failed: ended by SIGKILL.']);
  expect(result.outputs).toMatchObject({ total_attempts: '3', exit_code: '137' });
});

test.each([
  [{ retry_on_exit_code: '5-7' }, 'exit $((5 + PITCREW_ATTEMPT))', '3', 'does not match retry_on_exit_code'],
  [{ retry_on_output: 'x\n^code [12]$' }, 'printf "code $PITCREW_ATTEMPT" >&2; false', '3', 'match retry_on_output'],
  [{ retry_on: 'error', timeout_minutes: 0.002 }, 'sleep 9000', '1', 'timeout of 0.1 s reached. It is not retried'],
  [{ retry_on_output: '^(a+)+$', timeout_seconds: 200 }, `echo ${'a'.repeat(60)}b; false`, '1', 'took too long'],
])('%j decides what is retried', async (inputs, command, attempts, said) => {
  const { outputs, log } = await retry({ command, max_attempts: 9, ...inputs });
  expect(outputs.total_attempts).toBe(attempts);
  expect(log).toContain(said);
});

test('outputs, variables and paths reach later steps, also after an attempt stopped in mid-record', async () => {
  const command = `echo "first$PITCREW_ATTEMPT=yes" >> "$GITHUB_OUTPUT"
    { echo 'text<<END'; echo a; [ "$PITCREW_ATTEMPT" = 2 ]; echo b; echo END; } >> "$GITHUB_OUTPUT"
    printf 'last=x' >> "$GITHUB_OUTPUT"; echo NAME=value >> "$GITHUB_ENV"; echo /opt/x >> "$GITHUB_PATH"
    echo '::notice::from the script'`;
  const result = passed(await retry({ command }));
  expect(result.outputs).toEqual({
    first1: 'yes',
    first2: 'yes',
    text: 'a\nb',
    last: 'x',
    total_attempts: '2',
    exit_code: '0',
  });
  expect([result.env.NAME, result.path, messages(result, 'notice')]).toEqual([
    'value',
    ['/opt/x'],
    ['from the script'],
  ]);
});

// Each writes its id once it ignores SIGTERM: in the group, in a group of its own, and as a daemon without a parent.
const STUBBORN = `stubborn='trap "" TERM; echo $$ >> pids; exec sleep 9000'; : > pids
  sh -c "$stubborn" &
  set -m; env -i PATH="$PATH" sh -c "$stubborn" & set +m
  if command -v setsid; then (setsid sh -c "$stubborn" &); else sh -c "$stubborn" & fi
  (trap 'sleep 0.1; touch cleaned; exit' TERM; echo $BASHPID >> pids; sleep 9000 & wait) &
  until [ $(wc -l < pids) = 4 ]; do sleep 0.02; done; echo all started; wait`;

test('a time-out ends the whole tree before the next attempt, and gives it time to clean up', async () => {
  const { box, outputs, ...result } = await retry({
    command: STUBBORN,
    new_command_on_retry: 'for pid in $(cat pids); do ps -o stat= -p $pid || true; done > states',
    timeout_seconds: 3,
    kill_after_seconds: 1.5,
  });
  expect(messages(passed(result), 'warning')).toEqual([expect.stringContaining('timeout of 3.0 s reached')]);
  expect([outputs.total_attempts, existsSync(box.path('cleaned'))]).toEqual(['2', true]);
  expect(box.read('states')).not.toMatch(/^[^Z]/m);
});

test('cancelling ends the tree itself and starts no further attempt', async () => {
  const after = [{ if: 'always()', run: 'for pid in $(cat pids); do ps -o stat= -p $pid || true; done > states' }];
  const { box, ...result } = await retry(
    { command: STUBBORN, kill_after_seconds: 9000 },
    { after, ...cancelOn('all started') },
  );
  expect([result.outcome, messages(result, 'error')]).toEqual(['cancelled', ['The step was cancelled.']]);
  expect(result.log).not.toContain('Attempt 2');
  expect(box.read('states')).not.toMatch(/^[^Z]/m);
});

test('cancelling ends a wait', async () => {
  const result = await retry({ command: 'false', retry_wait_seconds: 9000 }, cancelOn('Retrying'));
  expect([result.outcome, messages(result, 'error')]).toEqual(['cancelled', ['The step was cancelled.']]);
});

test.each(['', 'never'])(
  'with retry_on_output "%s", output is live and whole, and a daemon lives on',
  async (pattern) => {
    const cancel = cancelOn('while running');
    expect((await retry({ command: 'echo while running; sleep 9000', retry_on_output: pattern }, cancel)).outcome).toBe(
      'cancelled',
    );

    const command = `sleep 9000 ${pattern ? '' : '>/dev/null 2>&1'} & echo $! > pid; seq 200000`;
    const { box, ...result } = await retry(
      { command, retry_on_output: pattern },
      { after: [{ run: 'kill -0 $(cat pid)' }] },
    );
    expect(passed(result).log.includes(Array.from({ length: 200_000 }, (_, index) => index + 1).join('\n'))).toBe(true);
    expect(await hasEnded(box.read('pid'))).toBe(true);
  },
);

test.each([
  [{ command: ' ' }, /"command" is required/],
  [{ shell: 'perl' }, /"shell" is "perl".*bash, sh.*\{0\}/],
  [{ shell: 'no-such-shell {0}' }, /Cannot run no-such-shell: it is not installed/],
  [{ timeout_seconds: 1, timeout_minutes: 1 }, /not both/],
  [{ working_directory: 'gone' }, /"working_directory" is "gone".*not a folder/],
  [
    { max_attempts: 0, backoff: 'fast', retry_on_exit_code: '9-2', retry_on_output: '(' },
    /max_attempts.*backoff.*retry_on_exit_code.*retry_on_output/s,
  ],
])('refuses %j', async (inputs, message) => {
  const { box, ...result } = await retry({ command: 'touch ran', ...inputs });
  expect([result.outcome, messages(result, 'error')]).toEqual(['failure', [expect.stringMatching(message)]]);
  expect(existsSync(box.path('ran'))).toBe(false);
});
