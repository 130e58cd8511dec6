// `npm run compare`: compares Pitcrew with the plain command on any checkout.
import { messageOf } from '@pitcrew/toolkit';

interface Comparison {
  help: string;
  /** Prints its report, and resolves to whether the two gave the same result. */
  compare(args: string[]): Promise<boolean>;
}

const COMPARISONS = new Map<string, () => Promise<Comparison>>([
  ['install', () => import('./install/index.ts')],
  ['shard', () => import('./shard/index.ts')],
]);

const [kind = '', ...args] = process.argv.slice(2);
const comparison = await COMPARISONS.get(kind)?.();
if (!comparison) {
  console.error(`Usage: npm run compare -- ${[...COMPARISONS.keys()].join('|')} <folder> [--help]`);
  process.exitCode = 2;
} else if (args.includes('--help')) {
  console.log(comparison.help);
} else {
  // npm starts a script in the repository, and the user's paths are relative to where they are.
  process.chdir(process.env.INIT_CWD ?? '.');
  try {
    process.exitCode = (await comparison.compare(args)) ? 0 : 1;
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 2;
  }
}
