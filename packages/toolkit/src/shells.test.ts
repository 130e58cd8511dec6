import { expect, test } from '@jest/globals';
import { defaultShell, shellCall } from './shells.ts';

test.each([
  ['bash', ['--noprofile', '--norc', '-e', '-o', 'pipefail', '/a b/s.sh']],
  ['sh', ['-e', '/a b/s.sh']],
  ['python', ['/a b/s.py']],
  ['pwsh', ['-command', ". '/a b/s.ps1'"]],
  ['cmd', ['/D /E:ON /V:OFF /S /C "CALL "/a b/s.cmd""']],
  ['perl -w "two words" {0}', ['-w', 'two words', '/a b/s']],
])('%s gets its arguments', (shell, args) => {
  expect(shellCall(shell, 'x', '/a b/s').args).toEqual(args);
});

test('PowerShell stops on errors and cmd does not echo', () => {
  expect(shellCall('powershell', 'x', 's').content).toMatch(
    /^\$ErrorActionPreference = 'stop'\nx\n.*exit \$LASTEXITCODE/,
  );
  expect(shellCall('cmd', 'x\ny', 's').content).toBe('@echo off\r\nx\r\ny');
});

test('the default depends on the platform and on what is installed', () => {
  const defaults = ['linux', 'win32'].flatMap((os) => [defaultShell(os, () => true), defaultShell(os, () => false)]);
  expect(defaults).toEqual(['bash -e {0}', 'sh', 'pwsh', 'powershell']);
});

test('an unknown shell needs {0}', () => {
  expect(() => shellCall('perl', 'x', 's')).toThrow('Invalid shell option "perl"');
});
