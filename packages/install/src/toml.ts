import { messageOf, readTextFile, UserError } from '@pitcrew/toolkit';
import { parse } from '@pitcrew/vendor/toml';

export function readToml(file: string): Record<string, unknown> {
  const text = readTextFile(file);
  try {
    return parse(text);
  } catch (error) {
    throw new UserError(`${file} is not valid TOML: ${messageOf(error)}`);
  }
}

/** The value below these keys in parsed data of any shape, if there is one. */
export function at(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((parent, key) => (parent as Record<string, unknown> | null | undefined)?.[key], data);
}
