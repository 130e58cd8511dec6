import { accessSync, chmodSync, constants, readdirSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { type Dirent, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  decodeText,
  detectEncoding,
  errorCode,
  formatBytes,
  messageOf,
  orUndefined,
  UserError,
} from '@pitcrew/toolkit';
import { globSync } from '@pitcrew/vendor/tinyglobby';

const WORKFLOW_OR_ACTION = /(^|\/)(\.github\/workflows\/[^/]+|action)\.ya?ml$/;
const SKIPPED = ['node_modules', '.git'];
const SIZE_LIMIT = 2 * 1024 ** 2;

type Matcher = (name: string) => boolean;

/** The files that `paths` name, relative to `directory`. A folder stands for the workflows and actions below it. */
export function findFiles(directory: string, paths: readonly string[], isExcluded: Matcher): string[] {
  const relative = (from: string, file: string): string => path.relative(from, file).replaceAll(path.sep, '/');
  const readFolder = (folder: string): Dirent[] => {
    const name = relative(directory, folder);
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      if (isExcluded(name)) return [];
      const reason = errorCode(error) ?? messageOf(error);
      throw new UserError(`The folder "${name}" cannot be read (${reason}). If it holds no action, exclude it.`);
    }
  };
  const ignore = SKIPPED.map((name) => `**/${name}/**`);
  const files = (paths.length > 0 ? paths : ['.']).flatMap((given) => {
    const target = path.resolve(directory, given);
    const stats = statSync(target, { throwIfNoEntry: false });
    if (stats?.isFile()) return [target];
    const found = stats
      ? [...filesBelow(target, [], readFolder)].filter((file) =>
          WORKFLOW_OR_ACTION.test(file.replaceAll(path.sep, '/')),
        )
      : globSync(given, { cwd: directory, dot: true, absolute: true, ignore }).filter((file) => /\.ya?ml$/.test(file));
    if (found.length > 0) return found;
    if (!stats) throw new UserError(`No YAML file matches "${given}".`);
    throw new UserError(
      `There is no .github/workflows/*.yml or action.yml in "${given}". ` +
        'Check the repository out first, or name the files with a pattern such as "templates/*.yml".',
    );
  });
  // A file that links lead to is edited once, under its own name.
  const root = realpathSync(directory);
  const names = new Set(files.map((file) => relative(root, realpathSync(file))));
  const wanted = [...names].filter((name) => !isExcluded(name));
  if (wanted.length === 0) throw new UserError('Every file is excluded, so there is nothing to check.');
  return wanted.sort();
}

/** Not a glob, which would pass over a folder with a line break in its name, and so leave its action unchecked. */
function* filesBelow(folder: string, above: string[], readFolder: (folder: string) => Dirent[]): Generator<string> {
  const real = orUndefined(() => realpathSync.native(folder)) ?? folder;
  // Links can lead in a circle.
  if (above.includes(real)) return;
  for (const entry of readFolder(folder)) {
    const child = path.join(folder, entry.name);
    // A link may lead nowhere.
    const kind = entry.isSymbolicLink() ? orUndefined(() => statSync(child)) : entry;
    if (kind?.isFile()) yield child;
    else if (kind?.isDirectory() && !SKIPPED.includes(entry.name))
      yield* filesBelow(child, [...above, real], readFolder);
  }
}

export interface SourceFile {
  /** With its own line ends, and without the byte-order mark. */
  text: string;
  /** Replaces the file in one step, in the encoding that it had. */
  save(text: string): void;
}

export function openFile(directory: string, name: string): SourceFile {
  const file = path.resolve(realpathSync(directory), name);
  const { size, mode } = statSync(file);
  if (size > SIZE_LIMIT) throw new UserError(`${name} is larger than the limit of ${formatBytes(SIZE_LIMIT)}.`);
  const bytes = readFileSync(file);
  // Refuses the bytes that could not be written back as they are.
  if (decodeText(bytes, name).includes('\0'))
    throw new UserError(`${name} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);

  const found = detectEncoding(bytes);
  const encoding = found === 'utf-8' ? 'utf8' : 'utf16le';
  const ordered = (buffer: Buffer): Buffer => (found === 'utf-16be' ? buffer.swap16() : buffer);
  const whole = ordered(bytes).toString(encoding);
  const mark = whole.startsWith('\ufeff') ? '\ufeff' : '';

  return {
    text: whole.slice(mark.length),
    save(text) {
      const draft = `${file}.${process.pid}.tmp`;
      try {
        accessSync(file, constants.W_OK);
        writeFileSync(draft, ordered(Buffer.from(mark + text, encoding)), { flush: true });
        chmodSync(draft, mode);
        renameSync(draft, file);
      } catch (error) {
        rmSync(draft, { force: true });
        throw new UserError(`${name} cannot be written (${errorCode(error) ?? messageOf(error)}), and is unchanged.`);
      }
    },
  };
}
