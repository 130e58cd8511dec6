import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { hasEnded, messages, passed, sandbox } from '../support/index.ts';
import { bundleOf, runWith } from './support.ts';

const NAMES = 'env | cut -d= -f1 | grep -E "^(ACTIONS|INPUT|STATE)_" | sort | xargs';

test.each([
  ['run', `(await t.run('sh', ['-c', '${NAMES}'], { output: 'capture' })).stdout.trim()`],
  ['capture', `await t.capture('sh', ['-c', '${NAMES}'])`],
])('a child of %s gets the variables of a run: step, in main and in post', async (_, names) => {
  const code = `t.log.info(${names})`;
  const options = {
    after: [{ run: NAMES }],
    permissions: { 'id-token': 'write' },
    job: { env: { INPUT_THEIRS: 'x' } },
  };
  const { log } = passed(await runWith({ main: code, post: code }, options));
  expect(log).toBe('ACTIONS_ID_TOKEN_REQUEST_TOKEN ACTIONS_ID_TOKEN_REQUEST_URL INPUT_THEIRS\n'.repeat(3));
});

test('a child gets the runtime token when it is asked for', async () => {
  const main = `t.log.info(await t.capture('sh', ['-c', '${NAMES}'], { withRuntimeToken: true }))`;
  expect(passed(await runWith({ main })).log).toMatch(/ACTIONS_RESULTS_URL ACTIONS_RUNTIME_TOKEN/);
});

test('a captured program has no input, and may end at once', async () => {
  const main = `for (let n = 0; n < 100; n++) await t.capture('true', []); t.log.info('[' + await t.capture('cat', []) + ']')`;
  expect(passed(await runWith({ main })).log).toBe('[]\n');
});

test('cancelling ends what capture started', async () => {
  const cancel = new AbortController();
  const main = `const started = t.capture('sh', ['-c', 'sleep 60 & echo $! > pid.new; mv pid.new pid; wait']);
    while (!fs.existsSync('pid')) await t.sleep(20);
    t.log.info('ready');
    await started;`;
  const onEvent = ({ text }) => text === 'ready' && cancel.abort();
  // With a tracking id of our own, the runner leaves stray processes alone.
  const { box, outcome } = await runWith(
    { main },
    { signal: cancel.signal, onEvent, env: { RUNNER_TRACKING_ID: 'x' } },
  );
  expect({ outcome, ended: await hasEnded(box.read('pid')) }).toEqual({ outcome: 'cancelled', ended: true });
});

test.each([
  ['success()', 'pre 1\nmain 1 from pre\npost from pre\n'],
  ['false', 'pre 1\npost from pre\n'],
])('with "if: %s", each stage that runs is the right one', async (condition, log) => {
  const box = await sandbox();
  const action = `import * as t from '${bundleOf('index')}';
    const state = t.defineState('s');
    export const start = (stage) => t.runAction({
      inputs: { n: t.input.integer() },
      pre({ n }) { state.save('from pre'); t.log.info('pre ' + n); },
      main: ({ n }) => t.log.info('main ' + n + ' ' + state.load()),
      post: () => t.log.info('post ' + state.load()),
    }, stage);`;
  const stages = ['pre', 'main', 'post'];
  writeFiles(box.directory, {
    'a/action.mjs': action,
    'a/action.yml': {
      inputs: { n: {} },
      runs: { using: 'node24', pre: 'pre.mjs', main: 'main.mjs', post: 'post.mjs' },
    },
    ...Object.fromEntries(stages.map((name) => [`a/${name}.mjs`, `(await import('./action.mjs')).start('${name}');`])),
  });
  const step = { uses: '$/a', if: condition, with: { n: 1 } };
  expect(passed(await box.runSteps([step], { repositoryFolder: box.directory })).log).toBe(log);
});

test('getIdToken gives a masked token for the audience, or names the permission', async () => {
  const code = {
    part: 'oidc',
    main: `const { value, claims } = await part.getIdToken('me'); t.log.info(claims.aud + ' ' + value)`,
  };
  expect(passed(await runWith(code, { permissions: { 'id-token': 'write' } })).log).toBe('me ***\n');
  expect(messages(await runWith(code), 'error')).toEqual([expect.stringContaining('id-token: write')]);
});

test('artifacts reach a later job, a name is taken once, and a changed one is refused', async () => {
  const box = await sandbox({ defaults: { github: { run_id: '7' } } });
  const run = (main) => runWith({ part: 'artifacts', main }, { box });
  const upload = `fs.mkdirSync('d'); fs.writeFileSync('d/a.txt', 'zipped'); fs.writeFileSync('b.txt', 'plain');
    await part.uploadArtifact('both', ['d/a.txt'], '.');
    await part.uploadFileArtifact('b.txt');
    await part.uploadFileArtifact('b.txt').catch((error) => t.log.notice(String(error instanceof part.ArtifactExistsError)));`;
  expect(messages(passed(await run(upload)), 'notice')).toEqual(['true']);

  const download = `for (const artifact of await part.listArtifacts()) await part.downloadArtifact(artifact, 'in');`;
  passed(await run(download));
  expect({ a: box.read('in/d/a.txt'), b: box.read('in/b.txt') }).toEqual({ a: 'zipped', b: 'plain' });

  const { artifacts } = box.services;
  writeFiles(box.directory, { [artifacts.file(artifacts.list({ name: 'b.txt' })[0])]: 'other' });
  expect(messages(await run(download), 'error')).toEqual([expect.stringContaining('b.txt is damaged')]);
});
