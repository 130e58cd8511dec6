import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { hasEnded, passed } from '../support/index.ts';
import { cloudSandbox, keepVariables, loginStep, variablesIn } from './support.ts';
import { NPM_TOKEN } from './trust.ts';

// The inputs with which each login gives out and stores the most.
const LOGINS = [
  ['aws', { 'aws-profile': 'ci', 'output-env-credentials': true, 'output-credentials': true }, 'aws.sts'],
  ['aws', { refresh: true }, 'aws.sts'],
  ['gcp', { token_format: 'access_token' }, 'gcp.iam'],
  ['azure', { refresh: true, 'access-token-scope': 'https://vault.azure.net' }, 'azure.token'],
  ['vault', { exportToken: true, outputToken: true }, 'vault.read'],
];

const CARELESS_STEP = {
  env: { OUTPUTS: '${{ toJSON(steps.action.outputs) }}' },
  run: '{ env; cat "$RUNNER_TEMP"/pitcrew-login-*/* || true; } | tee "$GITHUB_STEP_SUMMARY"',
};

/** What a job has left on the machine. */
function leftovers(box) {
  return readdirSync(box.folders.home, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(path.join(entry.parentPath, entry.name), 'latin1'));
}

describe.each(LOGINS)('%s with %j leaves no credential in a log, summary or file', (cloud, inputs, lastCall) => {
  async function run(box, after, options = {}) {
    const before = [{ id: 'job', run: 'echo "bearer=$ACTIONS_ID_TOKEN_REQUEST_TOKEN" >> "$GITHUB_OUTPUT"' }];
    const result = await box.login(cloud, inputs, { before, after, debug: true, ...options });
    const { oidc, clouds } = box.services;
    const secrets = [result.steps[0].outputs.bearer, NPM_TOKEN, ...oidc.issued, ...clouds.issued];
    const left = [
      result.log,
      result.summary,
      JSON.stringify([result.annotations, result.env]),
      ...leftovers(box),
    ].join();
    expect(oidc.issued).not.toEqual([]);
    expect(secrets.filter((secret) => left.includes(secret))).toEqual([]);
    expect(readdirSync(box.folders.temp).filter((name) => name.startsWith('pitcrew-'))).toEqual([]);
    expect(readdirSync(box.folders.workspace)).toEqual([]);
    expect(clouds.vault.tokens.size).toBe(0);
    return result;
  }

  test('after success', async () => {
    const { summary } = passed(await run(await cloudSandbox(), [CARELESS_STEP]));
    expect(summary).toContain('OUTPUTS={');
  });

  test('after its own failure', async () => {
    const box = await cloudSandbox();
    box.services.traffic.fail({ on: lastCall, status: 403 });
    expect((await run(box, [{ ...CARELESS_STEP, if: 'always()' }])).outcome).toBe('failure');
  });

  test("after a later step's failure", async () => {
    expect((await run(await cloudSandbox(), [{ run: 'exit 1' }])).outcome).toBe('failure');
  });

  test('after a cancellation in a later step', async () => {
    const cancel = new AbortController();
    const options = { signal: cancel.signal, onEvent: ({ text }) => text === 'ready' && cancel.abort() };
    expect((await run(await cloudSandbox(), [{ run: 'echo ready; exec sleep 60' }], options)).outcome).toBe(
      'cancelled',
    );
  });

  test('after a cancellation in its last request', async () => {
    const box = await cloudSandbox();
    const cancel = new AbortController();
    box.services.traffic.fail({ on: lastCall, stallAfter: 0 });
    const running = run(box, [], { signal: cancel.signal });
    for (let tries = 0; tries < 3000 && box.calls(lastCall) === 0; tries++) await sleep(20);
    cancel.abort();
    expect((await running).outcome).toBe('cancelled');
  });
});

test.each([
  [
    'aws',
    { AWS_ACCESS_KEY_ID: 'earlier-id', AWS_SECRET_ACCESS_KEY: 'the-earlier-secret-key', AWS_REGION: 'us-east-2' },
  ],
  ['gcp', { GOOGLE_APPLICATION_CREDENTIALS: '/earlier.json', GOOGLE_CLOUD_PROJECT: 'earlier' }],
  ['vault', { NPM_TOKEN: 'the-earlier-secret-key' }],
])("%s puts the machine's own login back, without showing it", async (cloud, env) => {
  const box = await cloudSandbox({ env });
  const result = passed(await box.login(cloud, {}, { after: [keepVariables()], debug: true }));
  expect(Object.keys(env).filter((name) => variablesIn(box)[name] === env[name])).toEqual([]);
  expect(result.env).toMatchObject(env);
  expect(result.log).not.toContain('the-earlier-secret-key');
});

test('a post step between two logins sees the first', async () => {
  const box = await cloudSandbox();
  const files = {
    'probe/action.yml': 'runs: { using: node24, main: main.cjs, post: post.cjs }',
    'probe/main.cjs': '',
    'probe/post.cjs': 'require("fs").writeFileSync("seen", process.env.AWS_ACCESS_KEY_ID)',
  };
  passed(await box.runSteps([loginStep('aws'), { uses: './probe' }, loginStep('aws', { refresh: true })], { files }));
  expect(box.read('seen')).toBe(box.clouds.aws.sessions[0].accessKeyId);
});

test('the post step ends the refresh process, also where the runner would not', async () => {
  const box = await cloudSandbox({ env: { RUNNER_TRACKING_ID: 'untracked' } });
  passed(await box.login('azure', { refresh: true }, { after: [{ run: 'ps -A -ww -o pid=,args= > processes' }] }));
  const lines = box
    .read('processes')
    .split('\n')
    .filter((line) => line.includes(`refresh.js ${box.folders.temp}`));
  expect(lines).toHaveLength(1);
  expect(await hasEnded(parseInt(lines[0]))).toBe(true);
});

test('files are private and outside the workspace', async () => {
  const box = await cloudSandbox();
  const { outputs } = passed(await box.login('gcp', { cleanup_credentials: false }));
  const file = outputs.credentials_file_path;
  expect(path.relative(box.folders.temp, file)).toMatch(/^pitcrew-login-/);
  expect([file, path.dirname(file)].map((name) => statSync(name).mode & 0o777)).toEqual([0o600, 0o700]);
});

test('identifiers are not masked, so job outputs survive, unless that is asked for', async () => {
  const box = await cloudSandbox();
  const outputs = {
    account: '${{ steps.aws.outputs.aws-account-id }}',
    project: '${{ steps.gcp.outputs.project_id }}',
    client: '${{ env.CLIENT }}',
  };
  const steps = (mask) => [
    loginStep('aws', { 'mask-aws-account-id': mask }, { id: 'aws' }),
    loginStep('gcp', {}, { id: 'gcp' }),
    loginStep('azure', { 'mask-client-id': mask }),
    { run: 'echo "CLIENT=$AZURE_CLIENT_ID" >> "$GITHUB_ENV"' },
  ];
  const survivors = async (mask) => Object.keys(passed(await box.runSteps(steps(mask), { job: { outputs } })).outputs);
  expect(await survivors(false)).toEqual(['account', 'project', 'client']);
  expect(await survivors(true)).toEqual(['project']);
});
