import { rmSync } from 'node:fs';
import path from 'node:path';
import type { Git } from '@pitcrew/git';
import { log, ProcessError, run, UserError } from '@pitcrew/toolkit';
import { verifyArchive } from './archive.ts';
import { buildCommands, usesCompiler } from './build-command.ts';

/** The state of each file that differs from HEAD, by path. */
type Differences = Map<string, 'changed' | 'missing' | 'new'>;

const MAP_OR_TYPES = /\.(map|d\.[cm]?ts|tsbuildinfo)$/;
const SHOWN = 30;

/** Refuses a commit whose bundles are not what its source builds. The workspace is left as it was. */
export async function verify(git: Git, command: string | undefined, scratch: string): Promise<void> {
  const untracked = await differences(git, []);
  refuse(
    'The workspace differs from the commit to release.',
    [...untracked].filter(([, state]) => state !== 'new'),
  );
  const entries = await verifyArchive(git, scratch);

  const commands = command
    ? [['bash', '--noprofile', '--norc', '-eo', 'pipefail', '-c', command]]
    : buildCommands(git.cwd);
  const bundleFolders = [...new Set(entries.flatMap((entry) => /^(.*?\/)??dist\//.exec(entry)?.[0] ?? []))];
  if (commands.length === 0) {
    const built = bundleFolders[0] ?? (usesCompiler(git.cwd) ? entries[0] : undefined);
    if (!built) return log.info('The archive is complete, and there is no build to compare it with.');
    throw new UserError(
      `Cannot verify ${built}: there is no package.json with a "build", "package" or "bundle" script. ` +
        'Set "verify" to the build command, or to false.',
    );
  }

  const advice = 'The committed bundles differ from the build. Rebuild, and commit the result.';
  const before = await differences(git, bundleFolders);
  // An earlier step may have built already, and its new files would then not look new.
  const entryFolders = [...bundleFolders, ...entries.map((entry) => `${path.posix.dirname(entry)}/`), 'dist/'];
  refuse(
    advice,
    [...before].filter(([file]) => file.includes('/dist/') || entryFolders.some((folder) => file.startsWith(folder))),
  );

  let made: [string, string][];
  try {
    // A file that the build no longer writes would otherwise pass as up to date.
    for (const folder of bundleFolders) rmSync(path.join(git.cwd, folder), { recursive: true, force: true });
    for (const each of commands) await build(git.cwd, each);
  } finally {
    made = [...(await differences(git, bundleFolders))].filter(([file]) => !before.has(file));
    await restore(git, made);
  }
  refuse(advice, made);
  log.info('The archive is complete, and the build gives the committed files.');
}

async function build(cwd: string, [program = '', ...args]: string[]): Promise<void> {
  const title = program === 'bash' ? args.at(-1) : [program, ...args].join(' ');
  // The build runs the project's dependencies, which have no use for a token that can push.
  const env = { INPUT_TOKEN: undefined };
  try {
    await log.group(`Build: ${title}`, () => run(program, args, { cwd, env }));
  } catch (error) {
    if (!(error instanceof ProcessError)) throw error;
    throw new UserError(`The build failed, so nothing is released: ${error.message} Are its dependencies installed?`);
  }
}

/** In the bundle folders ignored files count too: a project that ignores dist/ and force-adds it can miss one. */
async function differences(git: Git, bundleFolders: string[]): Promise<Differences> {
  const status = ['--no-optional-locks', 'status', '-z', '--porcelain', '--no-renames', '--untracked-files=all'];
  const found: Differences = new Map();
  for (const record of await git.records(status)) {
    found.set(
      record.slice(3),
      record.startsWith('??') ? 'new' : record.slice(0, 2).includes('D') ? 'missing' : 'changed',
    );
  }
  if (bundleFolders.length === 0) return found;
  const others = await git.records(['--literal-pathspecs', 'ls-files', '-z', '--others', '--', ...bundleFolders]);
  for (const file of others) if (!MAP_OR_TYPES.test(file)) found.set(file, 'new');
  return found;
}

async function restore(git: Git, made: [string, string][]): Promise<void> {
  const added = made.filter(([, state]) => state === 'new');
  const tracked = made.filter(([, state]) => state !== 'new');
  for (const [file] of added) rmSync(path.join(git.cwd, file), { recursive: true, force: true });
  if (tracked.length > 0) await git.run(['reset', '--quiet', '--hard']);
}

function refuse(reason: string, files: [string, string][]): void {
  if (files.length === 0) return;
  const lines = files.slice(0, SHOWN).map(([file, state]) => `${state}: ${file}`);
  if (files.length > SHOWN) lines.push(`and ${files.length - SHOWN} more`);
  throw new UserError([reason, ...lines].join('\n'));
}
