import { existsSync } from 'node:fs';
import path from 'node:path';
import { anyOf, sequenceOf } from '@pitcrew/toolkit';
import { goModule } from './coverage/go-profile.ts';
import type { Entry } from './entries.ts';
import { relativeTo } from './find-files.ts';

/** The known file that an entry belongs to. */
export type FileLocator = (entry: Entry) => string | undefined;

// A longer name is a test's title and not a path, and trying each of its suffixes would be slow.
const LONGEST_NAME = 1000;
/** The languages whose reports name a test file by a dotted class or module name. */
const NAMED_BY_CLASS = sequenceOf([anyOf(['.py', '.java', '.kt', '.scala', '.groovy']), /$/]);

/** Every suffix of a path: `a/b/c`, `b/c`, `c`. */
function suffixes(name: string, separator: string): string[] {
  return name.split(separator).map((_, index, parts) => parts.slice(index).join(separator));
}

/**
 * Matches what reports say to `files`, which are relative to `directory`. A report may have a path from another root,
 * backslashes, a Go import path or a dotted class name. A name that fits several files matches none.
 */
export function fileLocator(files: readonly string[], directory: string): FileLocator {
  const known = new Set(files);
  const bySuffix = new Map<string, string | undefined>();
  const byClass = new Map<string, string | undefined>();
  for (const file of files) {
    // A bare name such as "utils" is more likely the title of a suite.
    if (path.extname(file))
      for (const suffix of suffixes(file, '/')) bySuffix.set(suffix, bySuffix.has(suffix) ? undefined : file);
    if (!NAMED_BY_CLASS.test(file)) continue;
    const dotted = file.replace(NAMED_BY_CLASS, '').replaceAll('/', '.');
    for (const suffix of suffixes(dotted, '.')) byClass.set(suffix, byClass.has(suffix) ? undefined : file);
  }
  for (const file of files) {
    if (NAMED_BY_CLASS.test(file)) byClass.set(file.replace(NAMED_BY_CLASS, '').replaceAll('/', '.'), file);
  }
  const module = goModule(directory);

  function byPath(written: string | undefined): string | undefined {
    if (!written) return undefined;
    if (known.has(written)) return written;
    if (written.length > LONGEST_NAME) return undefined;
    let name = written.replaceAll('\\', '/');
    if (module && `${name}/`.startsWith(`${module}/`)) name = `.${name.slice(module.length)}`;
    const relative = relativeTo(directory, name);
    if (known.has(relative)) return relative;
    if (!/^(\/|[A-Za-z]:\/)/.test(name))
      return existsSync(path.resolve(directory, name)) ? undefined : bySuffix.get(relative);
    // From another machine or a container.
    return existsSync(name) ? undefined : suffixes(name, '/').find((suffix) => known.has(suffix));
  }

  function byClassName(classname = ''): string | undefined {
    for (const parts = classname.slice(0, LONGEST_NAME).split(/[.$]/); parts.length > 0; parts.pop()) {
      const file = byClass.get(parts.join('.'));
      if (file) return file;
    }
    return undefined;
  }

  return (entry) => {
    const classname = entry.kind === 'case' ? entry.classname : undefined;
    // The class comes first: for an inherited test, pytest's `file` is that of the base class.
    return byClassName(classname) ?? (entry.file ? byPath(entry.file) : (byPath(entry.suite) ?? byPath(classname)));
  };
}
