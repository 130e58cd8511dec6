import manifest from '../../../../package.json' with { type: 'json' };
import { type Command, UsageError } from './command.ts';

const COMMANDS = new Map<string, { summary: string; load: () => Promise<Command> }>([
  ['run', { summary: 'Run a workflow on this machine', load: () => import('./run.ts') }],
  ['action', { summary: 'Run one action on this machine', load: () => import('./action.ts') }],
  ['pin', { summary: 'Pin actions to commits, or check the pins', load: () => import('./pin.ts') }],
]);

const HELP = `Usage: pitcrew <command> [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(8)}${summary}`).join('\n')}

"pitcrew <command> --help" lists a command's options. The exit code is 1 for a failure and 2 for bad usage.`;

function say(text: string): number {
  console.log(text);
  return 0;
}

/** Resolves to the exit code. */
export async function main([name = '', ...args]: string[]): Promise<number> {
  const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';
  if (name === '--version') return say(manifest.version);
  if (name === 'help' && args[0]) return main([args[0], '--help']);
  if (name === 'help' || isHelp(name)) return say(HELP);

  const command = await COMMANDS.get(name)?.load();
  if (!command) {
    console.error(name ? `There is no command "${name}".\n\n${HELP}` : HELP);
    return 2;
  }
  try {
    return args.some(isHelp) ? say(command.help) : await command.main(args);
  } catch (error) {
    if (error instanceof UsageError || (error instanceof Error && 'isBadUsage' in error)) {
      console.error(`${error.message}\nSee "pitcrew ${name} --help".`);
      return 2;
    }
    // By name, so that no command has to load another's code.
    const isExpected =
      error instanceof Error && (['WorkflowError', 'UserError'].includes(error.name) || 'syscall' in error);
    if (!isExpected) throw error;
    console.error(error.message);
    return 1;
  }
}
