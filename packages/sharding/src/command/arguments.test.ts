import { expect, test } from '@jest/globals';
import { fc } from '../../../../test/support/index.ts';
import { splitToFit, takesFiles, withArguments } from './arguments.ts';

test.each([
  ['tool\r\n', 'tool "$@"'],
  ['cd app\ntool \\\n  --silent', 'cd app\ntool \\\n  --silent "$@"'],
  ['tool "$@" | grep x', 'tool "$@" | grep x'],
  ['tool --from "$PITCREW_FILES"', 'tool --from "$PITCREW_FILES"'],
  ['tool 2>&1 | tee log', 'tool "$@" 2>&1 | tee log'],
  ['tool | grep -v x | tee log > /dev/null 2>&1', 'tool "$@" | grep -v x | tee log > /dev/null 2>&1'],
  ['tool a#b; # why\n# more', 'tool a#b "$@"'],
  ['tool --only "a|b" # it\'s slow', 'tool --only "a|b" "$@"'],
])('%j gets its files as %j', (command, expected) => {
  expect(withArguments(command)).toBe(expected);
});

test('no file is ever an argument of tee, which would overwrite it', () => {
  const unit = fc.constantFrom('tool ', ' | ', '|& ', 'tee ', 'log ', '2>&1 ', '> x ', '\n', '; ', ' # c');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 10 }), (command) => {
      expect(withArguments(`tool ${command}`)).not.toMatch(/\|&? *tee [^|;\n]*"\$@"/);
    }),
  );
});

test('build tools would take files for targets', () => {
  const commands = ['make test', './mvnw -B test', 'make build && tool', 'make test ARGS="$*"'];
  expect(commands.map(takesFiles)).toEqual([false, false, true, true]);
});

test("batches keep every file, and fit cmd.exe's line", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3000).map((length) => 'x'.repeat(length))), (files) => {
      const batches = splitToFit(files, 'win32');
      expect(batches.flat()).toEqual(files);
      expect(batches.filter((batch) => batch.length === 0 || batch.join(' ').length > 6000)).toEqual([]);
    }),
  );
});
