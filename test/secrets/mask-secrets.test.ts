import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { messages, passed, root, sandbox } from '../support/index.ts';
import { madeUpSecrets } from './made-up.ts';

const secrets = madeUpSecrets(1);
const { TOKEN } = secrets;

async function mask(inputs, options) {
  return (await sandbox()).runAction('actions/mask-secrets', { with: inputs, ...options });
}

const printed = ({ steps }) => steps.at(-1).log.replace(/^.*?##\[endgroup\]\n/s, '');

test('a real build log, a lockfile and job outputs are left unchanged', async () => {
  const box = await sandbox();
  const build = `{ npm install --offline --no-audit --loglevel silly; npm run build; npm pack --json
    git init; git add -v package.json; git -c user.name=ci -c user.email=ci@example.com commit -m release; git log -p
    npm config ls -l; cat lock.json; } > build.log 2>&1`;
  const harmless = '{ "type": "service_account", "enabled": true, "port": 443 } production localhost client_secret';
  const result = await box.runSteps(
    [
      { run: build },
      { id: 'mask', uses: '$/actions/mask-secrets', with: { env: Object.keys(secrets).join('\n') } },
      { run: 'cat build.log' },
    ],
    {
      env: secrets,
      job: { outputs: { harmless } },
      files: {
        'package.json': { name: 'app', version: '1.0.0', scripts: { build: 'node -p process.versions' } },
        'lock.json': readFileSync(path.join(root, 'package-lock.json')),
      },
    },
  );
  expect(messages(passed(result), 'warning')).toEqual([]);
  expect(Number(result.steps[1].outputs.count)).toBeGreaterThan(1000);
  expect(box.read('build.log').split('\n').length).toBeGreaterThan(2000);
  expect(printed(result).split('\n')).toEqual(box.read('build.log').split('\n'));
  expect(result.outputs).toEqual({ harmless });
});

test('files are read however they were saved, and the rest is masked even if one is missing', async () => {
  const text = (n) => `# Settings\r\nDB_PASSWORD=hunter-${n}\r\n`;
  const files = {
    bom: `\ufeff${text('one')}`,
    'utf 16': Buffer.from(`\ufeff${text('two')}`, 'utf16le'),
    latin1: Buffer.from(`# é\n${text('six')}`, 'latin1'),
    large: Buffer.alloc(2 ** 20 + 1),
  };
  const after = [{ if: 'always()', run: 'echo hunter-one hunter-two hunter-six DB_PASSWORD' }];
  const result = await mask({ files: `gone\r\n${Object.keys(files).join('\r\n')}` }, { files, after });
  expect(messages(result, 'error')).toEqual(['The file gone does not exist.\nlarge is not a file of at most 1 MiB.']);
  expect(printed(result)).toBe('*** *** *** DB_PASSWORD\n');
});

test.each([
  ['workflow_dispatch', { inputs: { Otp: '480913' } }, '***'],
  ['repository_dispatch', { client_payload: { otp: 480913 } }, '***'],
  ['push', {}, '480913'],
])('the input of a %s is read from the event', async (event_name, event, shown) => {
  const result = await mask(
    { 'event-inputs': 'otp' },
    { github: { event_name, event }, after: [{ run: 'echo 480913' }] },
  );
  expect([printed(passed(result)), result.annotations]).toEqual([`${shown}\n`, []]);
  expect(result.steps[0].log).not.toContain('480913');
});

test('masks a short secret as it is, warns of its other forms, and prints no value', async () => {
  const env = {
    SHORT: 'q7z',
    PIN: '{"pin":"9731"}',
    BROKEN: `{"password": "hunter-two", "token" ${TOKEN}`,
  };
  const result = await mask(
    { env: `${Object.keys(env)}` },
    {
      env: { ...env, LOG_STREAM: '1', LOG_TOKENS: '1' },
      debug: true,
      after: [{ run: `echo q7z 9731 hunter-two ${TOKEN}` }],
    },
  );
  expect(messages(passed(result), 'warning')).toEqual(
    [/SHORT is too short/, /PIN has a password.*too short/, /BROKEN looks like JSON/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
  expect(result.steps[0].log).not.toMatch(/q7z|9731|hunter|tok_/);
  expect(printed(result)).toBe('*** *** *** ***\n');
});

const FORK = { event_name: 'pull_request', event: { pull_request: { head: { repo: { full_name: 'other/app' } } } } };

test.each([
  ['a misspelt name', { env: 'TOKEN UNSET', 'allow-empty': true }, {}, [/variable UNSET is not set/]],
  ['an empty secret', {}, {}, [/variable EMPTY is empty.*allow-empty/]],
  ['an empty secret with allow-empty', { 'allow-empty': true }, {}, []],
  ["a fork's empty secret", {}, FORK, []],
  ["Dependabot's empty secret", {}, { actor: 'dependabot[bot]' }, []],
])('%s gives the errors that it should, and the rest is masked', async (_, inputs, github, errors) => {
  const after = [{ if: 'always()', run: `echo ${TOKEN}` }];
  const result = await mask({ env: 'TOKEN EMPTY', ...inputs }, { env: { TOKEN, EMPTY: ' ' }, github, after });
  expect(messages(result, 'error')).toEqual(errors.map((pattern) => expect.stringMatching(pattern)));
  expect(printed(result)).toBe('***\n');
});

test('keeps to the limit, says what is left out, and fails if a value itself is', async () => {
  const some = passed(await mask({ env: 'TOKEN', 'max-masks': 5 }, { env: { TOKEN } }));
  expect(Number(some.outputs.count)).toBeLessThanOrEqual(5);
  expect(messages(some, 'warning')).toEqual([
    expect.stringMatching(/"max-masks" is 5.*encodings of the variable TOKEN/),
  ]);
  const none = await mask({ env: 'TOKEN PASSWORD', 'max-masks': 1 }, { env: secrets });
  expect([none.outcome, messages(none, 'error')]).toEqual(['failure', [expect.stringMatching(/values and fields/)]]);
});

test.each([
  [{}, 'Name the secrets to mask in "env", "files" or "event-inputs".'],
  [{ env: TOKEN }, 'Input "env" is set: expected names, such as API_TOKEN, and not values.'],
  [{ env: 'A=b' }, 'Input "env" is set: expected names, such as API_TOKEN, and not values.'],
])('refuses %j', async (inputs, message) => {
  expect(messages(await mask(inputs), 'error')).toEqual([message]);
});
