import { existsSync } from 'node:fs';
import path from 'node:path';
import { splitWords } from './words.ts';

const POWERSHELL = { args: `-command ". '{0}'"`, extension: '.ps1' };

const SHELLS: Record<string, { args: string; extension: string } | undefined> = {
  bash: { args: '--noprofile --norc -e -o pipefail {0}', extension: '.sh' },
  sh: { args: '-e {0}', extension: '.sh' },
  python: { args: '{0}', extension: '.py' },
  pwsh: POWERSHELL,
  powershell: POWERSHELL,
  cmd: { args: '/D /E:ON /V:OFF /S /C "CALL "{0}""', extension: '.cmd' },
};

export interface ShellCall {
  command: string;
  args: string[];
  /** cmd has quoting rules of its own, so its arguments are passed as they are. */
  verbatim: boolean;
  file: string;
  content: string;
}

export function isOnPath(program: string, searchPath: string): boolean {
  const names = process.platform === 'win32' ? [`${program}.exe`] : [program];
  return searchPath.split(path.delimiter).some((folder) => names.some((name) => existsSync(path.join(folder, name))));
}

/** The shell of a `run:` step that names none. Its bash has no `pipefail`. */
export function defaultShell(platform: NodeJS.Platform, has: (program: string) => boolean): string {
  if (platform === 'win32') return has('pwsh') ? 'pwsh' : 'powershell';
  return has('bash') ? 'bash -e {0}' : 'sh';
}

/** @param stem the script file's path, without an extension */
export function shellCall(shell: string, script: string, stem: string): ShellCall {
  const [command = ''] = shell.trim().split(' ', 1);
  const name = command.toLowerCase();
  const known = SHELLS[name];
  const template = shell.trim().slice(command.length).trim() || known?.args;
  if (!template?.includes('{0}')) {
    throw new Error(
      `Invalid shell option "${shell}". Use one of ${Object.keys(SHELLS).join(', ')}, or a command with "{0}".`,
    );
  }
  const file = stem + (known?.extension ?? '');
  const verbatim = name === 'cmd';
  const args = (verbatim ? [template] : splitArguments(template)).map((word) => word.replaceAll('{0}', () => file));
  return { command, args, verbatim, file, content: wrap(name, script) };
}

/** Only double quotes group words, as in GitHub's runner. */
function splitArguments(text: string): string[] {
  const isOpen = text.replaceAll('\\"', '').split('"').length % 2 === 0;
  return splitWords(isOpen ? `${text}"` : text, /\\"|[\\$']/).map((word) => word.replaceAll('\\"', '"'));
}

function wrap(shell: string, script: string): string {
  if (shell === 'cmd') return `@echo off\n${script}`.replace(/\r?\n/g, '\r\n');
  if (SHELLS[shell] !== POWERSHELL) return script;
  const exit = 'if ((Test-Path -LiteralPath variable:\\LASTEXITCODE)) { exit $LASTEXITCODE }';
  return `$ErrorActionPreference = 'stop'\n${script}\n${exit}`;
}
