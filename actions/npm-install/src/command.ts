import { publicLines } from '@pitcrew/install';
import type { Settings } from './interface.ts';
import type { Manager } from './managers/manager.ts';
import type { Project } from './project.ts';

const INSTALL_VERBS = ['ci', 'clean-install', 'install', 'i'];
const FLAGS_WITH_VALUE = [
  ...['--omit', '--include', '--only', '--filter', '-F', '--workspace', '-w', '--mode'],
  ...['--loglevel', '--reporter', '--registry', '--network-timeout', '--cache'],
];
/** With these the manager installs somewhere else, or reads other settings. */
const FLAGS_THAT_REDIRECT = [
  ...['--prefix', '--cwd', '--dir', '-C', '--global', '-g', '--modules-folder', '--modules-dir'],
  ...['--virtual-store-dir', '--userconfig', '--globalconfig', '--use-yarnrc'],
];
const FLAGS_THAT_IGNORE_THE_LOCKFILE = [
  ...['--no-package-lock', '--no-lockfile', '--no-shrinkwrap'],
  ...['--package-lock=false', '--lockfile=false'],
];
const FLAGS_FOR_PATCHING = [
  ...['frozen-lockfile', 'immutable', 'ignore-workspace', 'ignore-scripts', 'legacy-peer-deps', 'prefer-offline'],
  ...['no-audit', 'no-fund', 'no-progress', 'non-interactive', 'silent', 'loglevel', 'reporter', 'network-timeout'],
];

export function isLocked(command: readonly string[], settings: Settings): boolean {
  return settings.useLockFile && !command.some((word) => FLAGS_THAT_IGNORE_THE_LOCKFILE.includes(word));
}

/** The part of the command that moves the download cache, such as `--cache .npm`. */
export function storeArgs(command: readonly string[], { storeFlag }: Manager): string[] {
  return command.filter(
    (word, index) => storeFlag && (word.split('=')[0] === storeFlag || command[index - 1] === storeFlag),
  );
}

export function installCommand({ manager, isOutsider }: Project, settings: Settings): string[] {
  const command = chosenCommand(manager, settings);
  // pnpm would install the workspace around the project, and not the project.
  const needsFlag = isOutsider && plainInstallArgs(command, manager) && !command.includes('--ignore-workspace');
  return needsFlag ? [...command, '--ignore-workspace'] : command;
}

/** The command as the keys of stored entries spell it. */
export function commandInKeys(command: readonly string[], manager: Manager, settings: Settings): string {
  const isDefault = settings.useLockFile && !settings['install-command'];
  return isDefault && manager.frozenArgsInKeys
    ? `${manager.name} ${manager.frozenArgsInKeys}`
    : publicLines(command).join(' ');
}

/** Whether the install fails on a lockfile that does not match, and never writes it. */
export function isFrozen(installArgs: readonly string[]): boolean {
  return installArgs.some((word) => ['ci', 'clean-install', '--frozen-lockfile', '--immutable'].includes(word));
}

/** Whether every flag is one that patching has been tested with, or one that changes only the output. */
export function hasKnownFlags(installArgs: readonly string[]): boolean {
  const flags = installArgs.filter((word) => word.startsWith('-'));
  return flags.every((flag) => FLAGS_FOR_PATCHING.includes(flag.replace(/^--|=.*/g, '')));
}

function chosenCommand(manager: Manager, settings: Settings): string[] {
  if (settings['install-command']) return settings['install-command'];
  if (settings.useLockFile) return [manager.name, ...manager.frozenArgs];
  // pnpm and Yarn Berry freeze by themselves in CI.
  const unfreeze = { pnpm: ['--no-frozen-lockfile'], '@yarnpkg/cli-dist': ['--no-immutable'] }[manager.package] ?? [];
  return [manager.name, 'install', ...unfreeze];
}

/** The arguments, if the command is the manager's plain install with flags. Any other may do anything. */
export function plainInstallArgs([program, ...args]: string[], manager: Manager): string[] | undefined {
  // A bare `yarn` installs.
  const words = manager.name === 'yarn' && (args[0] ?? '-').startsWith('-') ? ['install', ...args] : args;
  const [verb = '', ...flags] = words;
  const isFlag = (word: string, index: number): boolean =>
    word.startsWith('-')
      ? !FLAGS_THAT_REDIRECT.includes(word.replace(/=.*/, ''))
      : FLAGS_WITH_VALUE.includes(flags[index - 1] ?? '');
  return program === manager.name && INSTALL_VERBS.includes(verb) && flags.every(isFlag) ? words : undefined;
}
