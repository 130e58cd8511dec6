import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { messages, passed, sandbox } from '../support/index.ts';
import { madeUpSecrets } from './made-up.ts';

const { JSON: json, TOKEN } = madeUpSecrets(1);
const binary = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

async function write(value, inputs, options) {
  const box = await sandbox();
  const given = { with: { env: 'SECRET', ...inputs }, env: { SECRET: value }, ...options };
  return { box, ...(await box.runAction('actions/secret-file', given)) };
}

test.each([
  ['text', {}, ` ${TOKEN}\r\né\n\n`, ` ${TOKEN}\r\né\n\n`],
  ['a final newline', { 'final-newline': true }, TOKEN, `${TOKEN}\n`],
  ['wrapped base64', { encoding: 'base64' }, binary.toString('base64').replace(/.{76}/g, '$&\r\n'), binary],
  ['URL-safe base64', { encoding: 'base64' }, binary.toString('base64url'), binary],
  ['hex', { encoding: 'hex' }, binary.toString('hex'), binary],
])('writes %s byte for byte, privately and outside the workspace', async (_, inputs, value, contents) => {
  const after = [{ run: 'cp "$KEY_FILE" copy; ls -ld "${KEY_FILE%/*}" "$KEY_FILE" | cut -c1-10 > modes' }];
  const { box, outputs, env } = passed(await write(value, { ...inputs, export: 'KEY_FILE' }, { after }));
  expect(readFileSync(box.path('copy')).equals(Buffer.from(contents))).toBe(true);
  expect(box.read('modes')).toBe('drwx------\n-rw-------\n');
  expect([env.KEY_FILE, outputs.path.startsWith(box.folders.temp)]).toEqual([outputs.path, true]);
});

test.each(['failure', 'cancelled'])(
  'inside a composite it masks the contents, and cleans up after a job ends as %s',
  async (ending) => {
    const box = await sandbox();
    const cancel = new AbortController();
    const step = {
      uses: 'pitcrew/pitcrew/actions/secret-file@v1',
      with: { env: 'SECRET', encoding: 'base64', path: 'a/b/c/key' },
    };
    const result = await box.runSteps(
      [
        { uses: './login' },
        {
          run: `cat a/b/c/key; touch a/other; echo; echo shown; ${ending === 'failure' ? 'false' : 'exec sleep 9000'}`,
        },
      ],
      {
        env: { SECRET: Buffer.from(json).toString('base64') },
        actions: { 'pitcrew/pitcrew': process.cwd() },
        files: { 'login/action.yml': { runs: { using: 'composite', steps: [step] } } },
        signal: cancel.signal,
        onEvent: ({ text }) => text === 'shown' && ending === 'cancelled' && cancel.abort(),
      },
    );
    expect(result.outcome).toBe(ending);
    expect(result.log).toContain(
      '{\n  "type": "service_account",\n  "enabled": true,\n  "port": 443,\n  "client_secret": "***",\n  "private_key": "***\\n"\n}',
    );
    expect(messages(result, 'notice')).toEqual([expect.stringContaining('inside the workspace')]);
    expect(readdirSync(box.path('a'))).toEqual(['other']);
  },
);

test('an existing file is refused, or with overwrite put back, and a link is not written through', async () => {
  const before = [{ run: 'ln -s target link' }];
  const options = { files: { target: 'mine' }, before, after: [{ run: 'cat link target > seen' }] };
  const refused = await write(TOKEN, { path: 'link' }, options);
  expect(messages(refused, 'error')).toEqual([expect.stringContaining('link exists. Set "overwrite: true"')]);
  expect(refused.box.read('link')).toBe('mine');

  const { box } = passed(await write(TOKEN, { path: 'link', overwrite: true }, options));
  expect([box.read('seen'), readlinkSync(box.path('link'))]).toEqual([`${TOKEN}mine`, 'target']);
  expect(readdirSync(box.path()).sort()).toEqual(['link', 'seen', 'target']);
});

test('a variable that named another file does so again once ours is gone', async () => {
  const options = { env: { SECRET: TOKEN, KUBECONFIG: '/earlier' } };
  expect(passed(await write(TOKEN, { export: 'KUBECONFIG' }, options)).env).toEqual({ KUBECONFIG: '/earlier' });
});

test('~ is the home folder, and a file that a step has removed is no problem', async () => {
  const { box, outputs, annotations } = passed(
    await write(TOKEN, { path: '~/.ssh/id' }, { after: [{ run: 'rm -r ~/.ssh' }] }),
  );
  expect([outputs.path, annotations]).toEqual([`${box.folders.home}/.ssh/id`, []]);
});

test.each([
  ['', {}, /SECRET is empty.*forks/],
  [`${TOKEN}!`, { encoding: 'base64' }, /SECRET is not valid base64/],
  ['abcdef012', { encoding: 'hex' }, /SECRET is not valid hex/],
  [TOKEN, { env: 'A B', export: 'A=B' }, /"env" is set: expected one name.*"export" is "A=B"/s],
  [TOKEN, { path: '.', overwrite: true }, /is a folder/],
])('refuses %j with %j', async (value, inputs, message) => {
  const { box, ...result } = await write(value, { path: 'key', ...inputs });
  expect([result.outcome, messages(result, 'error')]).toEqual(['failure', [expect.stringMatching(message)]]);
  expect([existsSync(box.path('key')), /tok_|\*\*\*/.test(messages(result, 'error')[0])]).toEqual([false, false]);
});
