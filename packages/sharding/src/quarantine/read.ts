import path from 'node:path';
import { messageOf, readTextFile, UserError } from '@pitcrew/toolkit';
import { relativeTo } from '../reports/index.ts';

export interface QuarantineEntry {
  /** Relative to the suite's directory. */
  file: string;
  /** Without it, the entry is for all tests of the file. */
  test?: string;
  /** The last day on which it applies, in UTC. */
  until: string;
  reason: string;
  isExpired: boolean;
}

const FIELDS = ['file', 'test', 'until', 'reason'];
const EXPECTED = 'expected a list of entries with "file", "until", "reason" and optionally "test"';

/** Stays the same when the date or the reason is edited. */
export const keyOf = ({ file, test }: { file?: string; test?: string }): string => JSON.stringify([file, test]);

function isDate(text: string): boolean {
  // Date would take the 30th of February for a day in March.
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

/** @param file as the user gave it, relative to `directory` */
export async function readQuarantine(file: string, directory: string, now = new Date()): Promise<QuarantineEntry[]> {
  const text = readTextFile(path.resolve(directory, file));
  const yaml = await import(/* webpackIgnore: true */ '@pitcrew/vendor/yaml');
  const lineCounter = new yaml.LineCounter();
  // Every scalar is text: a test may be called 404 or true.
  const document = yaml.parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const errorAt = (offset: number, problem: string): UserError =>
    new UserError(`${file}, line ${lineCounter.linePos(offset).line}: ${problem}.`);
  const startOf = (node: unknown): number => (yaml.isNode(node) ? (node.range?.[0] ?? 0) : 0);

  function readEntry(item: unknown): QuarantineEntry {
    if (!yaml.isMap(item)) throw errorAt(startOf(item), EXPECTED);
    const fields = new Map<string, string>();
    for (const { key, value } of item.items) {
      const name = String(key);
      const node = yaml.isAlias(value) ? value.resolve(document) : value;
      const content = yaml.isScalar(node) ? String(node.value).trim() : '';
      if (!FIELDS.includes(name)) throw errorAt(startOf(key), `"${name}" is not one of ${FIELDS.join(', ')}`);
      if (!content) throw errorAt(startOf(key), `"${name}" must be text. Put quotes around it`);
      if (name === 'until' && !isDate(content)) {
        throw errorAt(startOf(key), `"until" is "${content}": expected a date as year-month-day, such as 2030-01-31`);
      }
      fields.set(name, content);
    }
    const required = (name: string): string => {
      const value = fields.get(name);
      if (value === undefined) throw errorAt(startOf(item), `the entry has no "${name}"`);
      return value;
    };
    return {
      file: relativeTo(directory, required('file').replaceAll('\\', '/')),
      test: fields.get('test'),
      until: required('until'),
      reason: required('reason'),
      isExpired: required('until') < now.toISOString().slice(0, 10),
    };
  }

  const [problem] = [...document.errors, ...document.warnings];
  if (problem) throw errorAt(problem.pos[0], `it is not valid YAML (${messageOf(problem)})`);
  const { contents } = document;
  if (contents === null || (yaml.isScalar(contents) && !contents.value)) return [];
  if (!yaml.isSeq(contents)) throw errorAt(startOf(contents), EXPECTED);
  return contents.items.map(readEntry);
}
