import type { Settings } from './interface.ts';
import type { Manager } from './managers/manager.ts';

const FLAGS_WITH_VALUE =
  /^(--(omit|include|only|filter|workspace|loglevel|registry|mode|network-timeout|reporter|cache)|-[wF])$/;
const FLAGS_THAT_MOVE_THE_TREE =
  /^(--(prefix|cwd|dir|global|modules-(folder|dir)|virtual-store-dir|userconfig)|-[gC])(=|$)/;
const FLAGS_THAT_IGNORE_THE_LOCKFILE = /^--(no-(package-lock|lockfile|shrinkwrap)|(package-lock|lockfile)=false)$/;

export function isLocked(command: readonly string[], settings: Settings): boolean {
  return settings.useLockFile && !command.some((word) => FLAGS_THAT_IGNORE_THE_LOCKFILE.test(word));
}

/** The part of the command that moves the download store, such as `--cache .npm`. */
export function storeArgs(command: readonly string[], { storeFlag }: Manager): string[] {
  return command.filter(
    (word, index) => storeFlag && (word.split('=')[0] === storeFlag || command[index - 1] === storeFlag),
  );
}

export function installCommand(manager: Manager, settings: Settings): string[] {
  if (settings['install-command']) return settings['install-command'];
  if (settings.useLockFile) return [manager.name, ...manager.frozenArgs];
  // pnpm and Yarn Berry freeze by themselves in CI.
  const thaw = { pnpm: ['--no-frozen-lockfile'], '@yarnpkg/cli-dist': ['--no-immutable'] }[manager.package] ?? [];
  return [manager.name, 'install', ...thaw];
}

/** The arguments, if the command is the manager's plain install with flags. Any other may do anything. */
export function plainInstallArgs([program, ...args]: string[], manager: Manager): string[] | undefined {
  // A bare `yarn` installs.
  const words = manager.name === 'yarn' && (args[0] ?? '-').startsWith('-') ? ['install', ...args] : args;
  const [verb = '', ...flags] = words;
  const isFlag = (word: string, index: number): boolean =>
    word.startsWith('-') ? !FLAGS_THAT_MOVE_THE_TREE.test(word) : FLAGS_WITH_VALUE.test(flags[index - 1] ?? '');
  return program === manager.name && /^(ci|clean-install|install|i)$/.test(verb) && flags.every(isFlag)
    ? words
    : undefined;
}
