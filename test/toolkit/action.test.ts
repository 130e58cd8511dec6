import { existsSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { messages, passed } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { runWith } from './support.ts';

test.each([
  ['throw new t.UserError("Fix this.")', /^Fix this\.$/],
  ['null.x', /^Unexpected error, please report it: TypeError.*\n +at /],
  ['throw "text"', /^Unexpected error.*text$/],
  ['Promise.reject(new t.UserError("Late.")); await new Promise(() => {})', /^Late\.$/],
  ['await t.run("no-such-tool", [])', /^Cannot run no-such-tool: it is not installed or not on PATH\.$/],
  ['await t.run("sh", [], { cwd: "nowhere" })', /^Cannot run sh: the folder nowhere does not exist\.$/],
  ['await t.run("sh", ["x".repeat(3e6)])', /^Cannot run sh: its arguments and variables are too long/],
  ['await t.run("sh", [], { env: { A: "se\\0cret" } })', /^Cannot run sh: .* holds a NUL character\.$/],
  ['await t.run("sh", ["-c", "sleep 0.1; exit 4"], { timeoutMs: 2 ** 40 })', /^sh failed with exit code 4\.$/],
  ['await t.capture("sh", ["-c", "echo why >&2; exit 3"])', /^sh failed with exit code 3: why$/],
  ['await t.run("sleep", ["60"], { timeoutMs: 100 })', /^sleep did not finish in 0.1 s\.$/],
])('main fails on: %s', async (main, message) => {
  const result = await runWith({ main });
  expect(result.outcome).toBe('failure');
  expect(messages(result, 'error')).toEqual([expect.stringMatching(message)]);
});

test('post gets the saved state, and its failure is only a warning', async () => {
  const result = await runWith({
    main: 't.defineState("s").save({ list: [1, "a\\nb"] }); setInterval(() => {}, 1000)',
    post: 'throw new t.UserError(JSON.stringify(t.defineState("s").load()))',
  });
  expect(messages(passed(result), 'warning')).toEqual(['{"list":[1,"a\\nb"]}']);
});

test.each([
  ['success', ''],
  ['failure', 'throw new t.UserError("No.")'],
])('a %s right after heavy work ends by itself, where process.exit() could hang', async (outcome, last) => {
  // V8 compiles these in the background, and the buffers make it ask the main thread for a collection.
  const main = `process.once('beforeExit', () => t.log.info('ends by itself'));
    const body = 'let s = 0; if (x < 0) {' + 's += Math.max(x, s) + g(x, s);'.repeat(8000) + '} while (x--) s += x;';
    const kept = (globalThis.kept = Array.from({ length: 16 }, (_, n) => new Function('x', body + n)));
    for (const size of [1, 100000]) for (const heavy of kept) heavy(size);
    for (let n = 0; n < 40; n++) kept.push(Buffer.allocUnsafe(8e6));
    ${last}`;
  expect(await runWith({ main })).toMatchObject({ outcome, log: expect.stringContaining('ends by itself') });
});

test('an error from what main left running changes nothing', async () => {
  const main = 'setInterval(() => {}, 1000); setImmediate(() => { throw new Error("stray") })';
  expect(passed(await runWith({ main })).annotations).toEqual([]);
});

test('text from outside is logged as it is, and never obeyed', async () => {
  const text = 'a ##[error]one\n  ::error::two\r::error::three';
  const quoted = JSON.stringify(text);
  const result = await runWith({
    main: `t.log.info(${quoted}); await t.run("cat", [], { input: ${quoted} });
      await t.log.group(${quoted}, () => t.log.notice("commands work again"))`,
  });
  expect(passed(result).annotations).toEqual([{ level: 'notice', message: 'commands work again' }]);
  expect(result.log.split(`${text.replace('\r', '\n')}\n`)).toHaveLength(3);
});

test('odd text stays text in the log, in annotations, arguments, outputs and summaries', async () => {
  const main = `for (const [name, text] of Object.entries(${JSON.stringify(ODD_TEXT)})) {
      await t.log.group(text, () => t.run("echo", [text]));
      t.log.notice("said " + text, { title: text, file: text });
      t.setDynamicOutput(name, await t.capture("printf", ["[%s]", text]));
      const { code, link } = t.inline;
      new t.Summary().heading(text).table([text], [[code(text)], [link(text, "https://" + text)]]).code(text).write();
    }`;
  const { box, ...result } = await runWith({ main });
  expectStaysText(box, passed(result));
  expect(Object.values(result.steps[0].outputs)).toEqual(Object.values(ODD_TEXT).map((text) => `[${text}]`));
  expect(messages(result, 'notice')).toEqual(Object.values(ODD_TEXT).map((text) => `said ${text}`));
});

test('lines can be left out of the log, and stay in the result', async () => {
  const main = `const { stdout } = await t.run("printf", ["one\\\\nnoise\\\\ntwo\\\\nnoise"], { omit: /^noise$/ });
    t.log.info(String(stdout.split("noise").length - 1))`;
  expect(passed(await runWith({ main })).log).toBe('one\ntwo\n2\n');
});

test('cancelling ends the process tree and lets main clean up', async () => {
  const cancel = new AbortController();
  const { box, outcome, log } = await runWith(
    {
      main: `try { await t.run("sh", ["-c", "(trap 'touch ended; exit' TERM; sleep 60 & echo ready; wait) & wait"]) }
        finally { t.log.info("cleaned up") }`,
    },
    { signal: cancel.signal, onEvent: ({ text }) => text === 'ready' && cancel.abort() },
  );
  expect(outcome).toBe('cancelled');
  expect(log).toContain('cleaned up');
  expect(existsSync(box.path('ended'))).toBe(true);
});

test('a summary over the limit is shortened rather than discarded', async () => {
  const main = 'for (const _ of [1, 2]) new t.Summary().list(Array(9000).fill("é".repeat(50))).write()';
  const { summary, annotations } = await runWith({ main });
  expect(annotations).toEqual([]);
  expect(summary).toMatch(/Shortened to fit the size limit\.<\/em><\/p>\n\n$/);
});
