import { publicLines } from '@pitcrew/install';
import type { Settings } from './interface.ts';
import { isKnownSetting } from './known/setting-names.ts';
import type { Manager } from './managers/manager.ts';
import type { Project } from './project.ts';

const INSTALL_VERBS = ['ci', 'clean-install', 'install', 'i'];
const FLAGS_WITH_VALUE = [
  ...['--omit', '--include', '--only', '--filter', '-F', '--workspace', '-w', '--mode', '--linker'],
  ...['--loglevel', '--reporter', '--registry', '--network-timeout', '--cache', '--cache-folder', '--store-dir'],
];
const SHORT_FLAGS = ['-w', '-ws', '-F', '-r', '-P', '-D', '-s', '-q', '-f'];
/** As settings these are harmless or in the key. As flags they choose another project or other settings. */
const FLAGS_THAT_REDIRECT = ['prefix', 'userconfig', 'globalconfig', 'version'];

/** An argument of the install of which it is not known that the key covers its effect, in quotes. */
export function findUnknownArgument([, ...args]: readonly string[]): string | undefined {
  const unknown = args.find((word) => {
    // In a filter, this selects by what Git says has changed.
    if (word.includes('[')) return true;
    const name = /^--(?:config\.)?(?:no-)?([^=]+)/.exec(word)?.[1];
    if (name) return !isKnownSetting(name) || FLAGS_THAT_REDIRECT.includes(name);
    return word.startsWith('-') && !SHORT_FLAGS.includes(word);
  });
  return unknown && `"${publicLines([unknown]).join('')}"`;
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
  const args = isOutsider && plainInstallArgs(command, manager);
  const needsFlag = args && !args.some((word) => /^(--ignore-workspace$|--dir\b|-C$)/.test(word));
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
    word.startsWith('-') || FLAGS_WITH_VALUE.includes(flags[index - 1] ?? '');
  return program === manager.name && INSTALL_VERBS.includes(verb) && flags.every(isFlag) ? words : undefined;
}
