import { parseArgs, type ParseArgsConfig } from 'node:util';

/** A module that is one command of `pitcrew`. */
export interface Command {
  help: string;
  /** Resolves to the exit code. */
  main: (args: string[]) => Promise<number>;
}

/** A mistake on the command line. The exit code is 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}

type Flags = NonNullable<ParseArgsConfig['options']>;

export type Parsed<Options extends Flags> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true; args: string[] }>
>;

export function parseFlags<Options extends Flags>(args: string[], options: Options): Parsed<Options> {
  try {
    return parseArgs({ options, allowPositionals: true, args });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.replace(/\.? To specify a positional.*|\.$/s, '')}.`);
  }
}

/** The one argument that is no flag. */
export function onlyArgument(positionals: string[], what: string): string {
  const [only, extra] = positionals;
  if (only === undefined || extra !== undefined) throw new UsageError(`Name one ${what}.`);
  return only;
}

/** The values of a repeated `--flag NAME=VALUE`. With `fallback`, a name alone takes its value from there. */
export function pairsOf(flag: string, texts: string[] = [], fallback?: NodeJS.ProcessEnv): Record<string, string> {
  const pairs = texts.map((text) => {
    const [, name, value = fallback?.[text]] = /^([^=]+)(?:=(.*))?$/s.exec(text) ?? [];
    if (name && value !== undefined) return [name, value] as const;
    // The text is not shown: it may be a secret.
    throw new UsageError(`--${flag} takes NAME=VALUE${fallback ? ', or the name of a variable that is set' : ''}.`);
  });
  return Object.fromEntries(pairs);
}
