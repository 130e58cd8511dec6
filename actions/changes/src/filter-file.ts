import path from 'node:path';
import { messageOf, readTextFile, UserError } from '@pitcrew/toolkit';
import { STATUSES } from './change.ts';
import type { Filter, Rule } from './filters.ts';

const QUOTE_HINT = 'Put quotes around a pattern that starts with *, !, { or [.';
const MAX_ALIASES = 10_000;
// picomatch's own limit.
const MAX_PATTERN_LENGTH = 65_536;
// The runner takes these for the end of a name in GITHUB_OUTPUT.
const ENDS_OUTPUT_NAME = /[\r\n=]|<<|<$/;
// Without a plain space after the colon, YAML reads a status and its pattern as one text.
const JOINED_STATUS = new RegExp(`^(\\w+\\|)*(${STATUSES.join('|')}):`);

/** `given` is YAML or, on one line and without a colon, the path of a YAML file. */
export async function readFilters(given: string, directory: string): Promise<Filter[]> {
  const trimmed = given.trim();
  const isPath = path.isAbsolute(trimmed) || !/[\n:]/.test(trimmed);
  const text = isPath ? readTextFile(path.resolve(directory, trimmed)) : given;
  try {
    const map = await parseYaml(text);
    if (!(map instanceof Map) || map.size === 0) throw new Error('expected a map from names to patterns.');
    return [...map].map(([name, item]) => {
      if (typeof name !== 'string' || !name) throw new Error('expected a name for every filter.');
      if (ENDS_OUTPUT_NAME.test(name)) throw new Error(`${JSON.stringify(name)} cannot be the name of an output.`);
      return { name, rules: rulesOf(name, item, []) };
    });
  } catch (error) {
    throw new UserError(`Input "filters"${isPath ? ` (${trimmed})` : ''} is not valid: ${messageOf(error)}`);
  }
}

async function parseYaml(text: string): Promise<unknown> {
  const { parseDocument } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/yaml');
  // Every scalar is text: a folder may be called 1.10 or null.
  const document = parseDocument(text, { schema: 'failsafe', merge: true });
  try {
    // An unquoted `!docs/**` is an unknown tag, and only a warning to the parser.
    const [problem] = [...document.errors, ...document.warnings];
    if (problem) throw problem;
    return document.toJS({ mapAsMap: true, maxAliasCount: MAX_ALIASES });
  } catch (error) {
    throw new Error(`${messageOf(error).trimEnd()}\n${QUOTE_HINT}`, { cause: error });
  }
}

function rulesOf(filter: string, item: unknown, parents: unknown[]): Rule[] {
  const patternOf = (value: unknown): string => {
    if (typeof value !== 'string' || value === '' || value === '!') {
      throw new Error(`the filter "${filter}" has an item that is empty or no pattern.`);
    }
    if (value.length > MAX_PATTERN_LENGTH) throw new Error(`the filter "${filter}" has a pattern that is too long.`);
    if (!JOINED_STATUS.test(value)) return value;
    throw new Error(`the filter "${filter}" has the pattern "${value}". A status needs a plain space after its colon.`);
  };
  const statusOf = (text: string): (typeof STATUSES)[number] => {
    const status = STATUSES.find((known) => known === text.trim().toLowerCase());
    if (status) return status;
    throw new Error(`the filter "${filter}" has the status "${text}". Expected ${STATUSES.join(', ')}. ${QUOTE_HINT}`);
  };

  if (parents.includes(item)) throw new Error(`the filter "${filter}" contains itself.`);
  if (Array.isArray(item)) return item.flatMap((child) => rulesOf(filter, child, [...parents, item]));
  if (!(item instanceof Map)) return [{ patterns: [patternOf(item)] }];
  return [...item].map(([statuses, patterns]) => ({
    statuses: String(statuses).split('|').filter(Boolean).map(statusOf),
    patterns: [patterns as unknown].flat(10).map(patternOf),
  }));
}
