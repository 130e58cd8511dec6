import { expect, test } from '@jest/globals';
import { passed, sandbox } from '../support/index.ts';
import { job, lines } from './support.ts';

const uses = './.github/workflows/called.yml';
const called = (jobs, settings = null) => ({
  '.github/workflows/called.yml': { on: { workflow_call: settings }, jobs },
});
const run = async (jobs, files, options = {}) =>
  (await sandbox()).runWorkflow({ on: 'push', env: { OUTER: 'leaks' }, jobs }, { files, ...options });

test('a reusable workflow takes typed inputs and the secrets it is given, and hands back outputs', async () => {
  const settings = {
    inputs: {
      n: { type: 'number', required: true },
      on: { type: 'boolean' },
      who: { type: 'string', default: '${{ github.actor }}' },
    },
    secrets: { token: {} },
    outputs: { said: { value: '${{ jobs.inner.outputs.said }}' } },
  };
  const inner = job("echo \"${{ secrets.token == 'one' }} ${{ secrets.TWO == 'two' }} [$OUTER]\"", {
    outputs: { said: '${{ toJSON(inputs) }}' },
  });
  const jobs = {
    some: { uses, with: { n: 2 }, secrets: { token: '${{ secrets.ONE }}' } },
    all: { uses, with: { n: '${{ matrix.n }}' }, secrets: 'inherit', strategy: { matrix: { n: [3] } } },
    after: job('true', { needs: 'some', outputs: { said: '${{ needs.some.outputs.said }}' } }),
  };
  const result = passed(await run(jobs, called({ inner }, settings), { secrets: { ONE: 'one', TWO: 'two' } }));
  expect(result.jobs.map(({ name }) => name)).toEqual(['some / inner', 'all (3) / inner', 'after']);
  expect(lines(result)).toEqual(['true false []', 'false true []']);
  expect(JSON.parse(result.jobs[2].outputs.said)).toEqual({ n: 2, on: false, who: 'local' });
});

test("GITHUB_TOKEN, passed as a secret, is the called job's own token", async () => {
  const files = called({ a: job('echo ${{ secrets.token == github.token }}') }, { secrets: { token: {} } });
  const result = await run({ call: { uses, secrets: { token: '${{ secrets.GITHUB_TOKEN }}' } } }, files);
  expect(lines(result)).toEqual(['true']);
});

test('a re-run reaches into a reusable workflow', async () => {
  const files = called({ a: job('true'), b: job('[ $GITHUB_RUN_ATTEMPT = 2 ]', { needs: 'a' }) });
  const first = await run({ call: { uses }, after: job('true', { needs: 'call' }) }, files);
  const { jobs } = passed(await first.rerunFailed());
  expect(jobs.map(({ id, attempt }) => `${id} ${attempt}`)).toEqual(['call/a 1', 'call/b 2', 'after 2']);
});

test("the services hold a called job to the caller's permissions, and know its workflow and environment", async () => {
  const token = `curl -sf --noproxy '*' -H "Authorization: Bearer $ACTIONS_ID_TOKEN_REQUEST_TOKEN" "$ACTIONS_ID_TOKEN_REQUEST_URL"`;
  const ask = job(`${token} | cut -d. -f2`, { environment: { name: '${{ github.actor }}-site' } });
  const jobs = { may: { uses, permissions: { 'id-token': 'write' } }, 'may-not': { uses } };
  const [may, mayNot] = (await run(jobs, called({ ask }))).jobs;
  expect(JSON.parse(Buffer.from(may.log, 'base64url').toString())).toMatchObject({
    sub: 'repo:local/project:environment:local-site',
    workflow_ref: 'local/project/.github/workflows/test.yml@refs/heads/main',
    job_workflow_ref: 'local/project/.github/workflows/called.yml@refs/heads/main',
  });
  expect(mayNot.log).not.toMatch(/^ey/m);
});

const a = job('true');

test.each([
  [{ with: { x: 1 } }, called({ a }), 'has no input "x"'],
  [{}, called({ a }, { inputs: { x: { type: 'string', required: true } } }), 'The input "x" is required'],
  [{}, called({ a }, { secrets: { x: { required: true } } }), 'The secret "x" is required'],
  [{}, called({ a: { ...a, permissions: { contents: 'write' } } }), 'only allowed "contents: read"'],
  [{}, called({ a: { uses } }), 'nest at most 10 deep'],
  [{}, { '.github/workflows/called.yml': { on: 'push', jobs: { a } } }, 'has no "on: workflow_call"'],
  [{}, {}, 'called.yml does not exist'],
])('a wrong call is refused (%#)', async (call, files, message) => {
  await expect(run({ call: { uses, ...call } }, files)).rejects.toThrow(message);
});
