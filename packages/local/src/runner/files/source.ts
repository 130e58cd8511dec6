import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { WorkflowError } from '../errors.ts';

/** The text of a workflow or action file. */
export function readSource(file: string, name = file): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new WorkflowError(`${name} ${code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`}.`);
  }
  const text = new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n');
  if (!text.trim()) throw new WorkflowError(`${name} is empty.`);
  if (isUtf8(bytes) && !bytes.includes(0)) return text;
  const line = text.slice(0, text.search(/[\0\ufffd]/)).split('\n').length;
  throw new WorkflowError(`${name}:${line}:1: The file is not UTF-8. Save it as UTF-8.`);
}
