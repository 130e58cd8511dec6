import { accessSync, chmodSync, constants, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { decodeText, errorCode, formatBytes, messageOf, UserError } from '@pitcrew/toolkit';
import { globSync } from '@pitcrew/vendor/tinyglobby';

const WORKFLOW_OR_ACTION = /(^|\/)(\.github\/workflows\/[^/]+|action)\.ya?ml$/;
const SIZE_LIMIT = 2 * 1024 ** 2;

/** The files that `paths` name, relative to `directory`. A folder stands for the workflows and actions below it. */
export function findFiles(directory: string, paths: readonly string[]): string[] {
  const yamlFiles = (pattern: string, cwd: string): string[] =>
    globSync(pattern, { cwd, dot: true, absolute: true, ignore: ['**/node_modules/**', '**/.git/**'] }).filter((file) =>
      /\.ya?ml$/.test(file),
    );
  const files = (paths.length > 0 ? paths : ['.']).flatMap((given) => {
    const target = path.resolve(directory, given);
    const stats = statSync(target, { throwIfNoEntry: false });
    if (stats?.isFile()) return [target];
    const found = stats
      ? yamlFiles('**/*.{yml,yaml}', target).filter((file) => WORKFLOW_OR_ACTION.test(file))
      : yamlFiles(given, directory);
    if (found.length > 0) return found;
    if (!stats) throw new UserError(`No YAML file matches "${given}".`);
    throw new UserError(
      `There is no .github/workflows/*.yml or action.yml in "${given}". ` +
        'Check the repository out first, or name the files with a pattern such as "templates/*.yml".',
    );
  });
  // A file that links lead to is edited once, under its own name.
  const root = realpathSync(directory);
  return [...new Set(files.map((file) => path.relative(root, realpathSync(file)).replaceAll(path.sep, '/')))].sort();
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
  decodeText(bytes, name);

  const [first, second] = bytes;
  const bigEndian = first === 0xfe || first === 0;
  const encoding = bigEndian || first === 0xff || second === 0 ? 'utf16le' : 'utf8';
  const ordered = (buffer: Buffer): Buffer => (bigEndian ? buffer.swap16() : buffer);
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
