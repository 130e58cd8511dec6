import { readFileSync } from 'node:fs';
import path from 'node:path';
import { anyOf, orUndefined, sequenceOf } from '@pitcrew/toolkit';

// A plan can be made where there is no Python, so pytest's marks are looked for in the text.
const DEPENDS = /\bmark\.(dependency|depends)\b|\bpytest_dependency\b/;
const ORDERS = sequenceOf([/\bmark\./, anyOf(['order', 'run', 'first', 'second', 'last', 'second_to_last']), /\b/]);
const REACHES_OTHER_FILES = anyOf([/\bscope\s*=\s*["'](session|package)["']/, '.py::', /\bmark\.depends\b/]);

export interface DeclaredOrder {
  /** Files whose tests have an order among themselves. They are never cut. */
  uncut: string[];
  /** Files whose tests have an order across files. They go to one shard. */
  together: string[];
}

/** The order that these files declare for pytest-dependency, pytest-order and similar plugins. */
export function findDeclaredOrder(files: readonly string[], directory: string): DeclaredOrder {
  const marked = new Map<string, string>();
  for (const file of files.filter((name) => name.endsWith('.py'))) {
    const text = orUndefined(() => readFileSync(path.resolve(directory, file), 'utf8')) ?? '';
    if (DEPENDS.test(text) || ORDERS.test(text)) marked.set(file, text);
  }
  const texts = [...marked.values()];
  const dependsAcrossFiles = texts.some((text) => DEPENDS.test(text) && REACHES_OTHER_FILES.test(text));
  const linked = [...marked].filter(([, text]) => dependsAcrossFiles || ORDERS.test(text));
  // The test that a mark names need not have a mark itself.
  const named = new Set(linked.flatMap(([, text]) => text.match(/[\w-]+\.py(?=::|["'])/g) ?? []));
  const together = [...linked.map(([file]) => file), ...files.filter((file) => named.has(path.posix.basename(file)))];
  return { uncut: [...marked.keys()], together: [...new Set(together)].sort() };
}
