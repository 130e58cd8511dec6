import { expect, test } from '@jest/globals';
import { readInputs, UserError } from '@pitcrew/toolkit';
import { fc } from '../../../test/support/index.ts';
import { inputs } from './interface.ts';
import { LineMatcher } from './line-matcher.ts';
import { reasonToStop, waitAfter } from './policy.ts';
import { parseShell } from './script.ts';

function settings(given) {
  const variables = Object.entries({ command: 'x', ...given }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    String(value),
  ]);
  return readInputs(inputs, Object.fromEntries(variables));
}

test.each([
  [{}, 1, [10, 10, 10, 10]],
  [{ backoff: 'exponential', max_wait_seconds: 50 }, 0, [10, 20, 40, 50]],
  [{ backoff: 'exponential' }, 1, [7.5, 15, 30, 60]],
  [{ backoff: 3, retry_wait_seconds: 0.5, jitter: 0 }, 1, [0.5, 1.5, 4.5, 13.5]],
  [{ retry_wait_seconds: 600, jitter: 0.5 }, 0.5, [450, 450, 450, 450]],
])('%j with the random number %d waits %j', (given, random, seconds) => {
  expect([1, 2, 3, 4].map((attempt) => waitAfter(attempt, settings(given), random) / 1000)).toEqual(seconds);
});

test('any text in the inputs that we parse is taken or refused by name', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0179-,.e ("\\\n', '{0}', 'bash', 'cmd', 'constructor') });
  fc.assert(
    fc.property(fc.constantFrom('shell', 'backoff', 'retry_on_exit_code', 'retry_on_output'), text, (name, value) => {
      try {
        return Number.isFinite(waitAfter(2, settings({ [name]: value }), 0));
      } catch (error) {
        return (
          error instanceof UserError && /(expected|Invalid shell option|Invalid regular expression)/.test(error.message)
        );
      }
    }),
  );
});

test('a wait is never negative and never above its limit', () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5000 }), fc.nat(3), fc.nat(10), share, (attempt, first, tenths, random) => {
      const wait = waitAfter(
        attempt,
        settings({ retry_wait_seconds: first, backoff: 100, jitter: tenths / 10 }),
        random,
      );
      return wait >= 0 && wait <= 300_000;
    }),
  );
});

test.each([
  [{ retry_on: 'error' }, { timedOut: true }, false],
  [{ retry_on: 'error' }, {}, true],
  [{ retry_on: 'timeout' }, { timedOut: true }, true],
  [{ retry_on: 'timeout' }, {}, false],
  [{ retry_on_exit_code: '7, 52-56' }, { exitCode: 56 }, true],
  [{ retry_on_exit_code: '7, 52-56' }, { exitCode: 57 }, false],
  [{ retry_on_exit_code: 0 }, {}, true],
  [{ retry_on_exit_code: 1 }, { timedOut: true }, false],
  [{ retry_on_exit_code: 1, retry_on: 'timeout' }, { timedOut: true }, true],
  [{ retry_on_output: 'x', retry_on: 'any' }, { timedOut: true }, true],
  [{ retry_on_output: 'x', retry_on: 'any' }, {}, false],
  [{ retry_on_output: 'x', retry_on: 'error' }, { timedOut: true, matched: true }, false],
  [{ retry_on_exit_code: 7, retry_on_output: 'x' }, { matched: true }, true],
  [{ retry_on_exit_code: 7, retry_on_output: 'x' }, { exitCode: 7 }, true],
  [{ retry_on_output: 'x' }, { timedOut: true, matched: true }, true],
])('%j retries %j: %s', (given, ending, retried) => {
  expect(reasonToStop({ exitCode: 1, ...ending }, settings(given)) === undefined).toBe(retried);
});

test('a match does not depend on how the output is cut', () => {
  const line = fc.constantFrom('réseau', 'é', 'reset é', 'reset \u001b[31mé\u001b[0m', 'no reset é', 'reset');
  const cuts = fc.array(fc.nat(40_000));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 4 }), fc.constantFrom('\n', '\r\n', '\r'), cuts, (lines, end, sizes) => {
      const matcher = new LineMatcher([/^reset\sé$/]);
      let rest = Buffer.from(['x'.repeat(65_520), ...lines].join(end));
      for (const size of [...sizes, Infinity]) {
        matcher.write(rest.subarray(0, size));
        rest = rest.subarray(size);
      }
      expect(matcher.end()).toBe(lines.some((text) => text.startsWith('reset ')) ? 'matched' : 'no match');
    }),
  );
});

test('a match is found where an endless line is cut', () => {
  const matcher = new LineMatcher([/ECONNRESET/]);
  for (const text of [`${'x'.repeat(65_531)}ECONN`, 'RESET']) matcher.write(Buffer.from(text));
  expect(matcher.end()).toBe('matched');
});

test.each([
  ['bash -x', ['--noprofile', '--norc', '-x', '-e', '-o', 'pipefail', 's.sh']],
  ['pwsh -NoProfile', ['-NoProfile', '-command', ". 's.ps1'"]],
  ['bash -l {0}', ['-l', 's.sh']],
])('the shell "%s" gets its flags', (shell, args) => {
  expect(parseShell(shell)('', 's').args).toEqual(args);
});
