import { UserError } from '@pitcrew/toolkit';
import { nameFor, type SecretRequest, stepsOf } from './requests.ts';

export type Fields = Record<string, unknown>;

export interface Secret {
  output: string;
  variable: string;
  value: string;
}

// Node has these; TypeScript does not know them yet.
const json = JSON as unknown as {
  parse(text: string, reviver: (key: string, value: unknown, context: { source: string }) => unknown): unknown;
  rawJSON(text: string): object;
  isRawJSON(value: unknown): boolean;
};

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !json.isRawJSON(value);

/** The fields in the reply to a read. Numbers keep their spelling: a long id would lose digits as a double. */
export function fieldsOf(reply: string): Fields {
  const { data } = json.parse(reply, (_, value, { source }) =>
    typeof value === 'number' ? json.rawJSON(source) : value,
  ) as Fields;
  if (!isFields(data)) return {};
  // A version 1 secret may have a field named "data" too.
  const isVersion2 = isFields(data.metadata) && 'version' in data.metadata && 'created_time' in data.metadata;
  return isVersion2 && isFields(data.data) ? data.data : data;
}

const textOf = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

export async function select(fields: Fields, { path, selector, name }: SecretRequest): Promise<Secret[]> {
  const named = (key: string, value: unknown, upperCase: boolean): Secret => {
    const output = nameFor(key);
    if (!output) throw new UserError(`The key "${key}" of ${path} makes no name. Give it one with "| NAME".`);
    return { output, variable: upperCase ? output.toUpperCase() : output, value: textOf(value) };
  };
  if (selector === '*' || selector === '**') {
    return Object.entries(fields).map(([key, value]) => named((name ?? '') + key, value, selector === '*'));
  }
  const follow = (keys: string[]): unknown =>
    keys.reduce<unknown>(
      (value, key) =>
        isFields(value) && Object.prototype.propertyIsEnumerable.call(value, key) ? value[key] : undefined,
      fields,
    );
  const steps = stepsOf(selector);
  let value = [steps && follow(steps), follow([selector])].find((found) => found !== undefined);
  // HashiCorp's action reads a selector as JSONata only if it has a dot.
  if (value === undefined && selector.includes('.')) value = await evaluate(selector, fields);
  if (value === undefined)
    throw new UserError(`${path} has no ${selector}. Its keys: ${Object.keys(fields).join(', ') || 'none'}.`);
  return [name ? { output: name, variable: name, value: textOf(value) } : named(selector, value, true)];
}

async function evaluate(selector: string, fields: Fields): Promise<unknown> {
  const { jsonata } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/jsonata');
  const data: unknown = JSON.parse(JSON.stringify(fields));
  try {
    const value: unknown = await jsonata(`data.${selector.replaceAll('"', '')}`).evaluate({ data });
    return typeof value === 'function' ? undefined : value;
  } catch (error) {
    // Its messages can quote the secret, which is not masked yet.
    const { code = 'no code' } = error as { code?: string };
    throw new UserError(`${selector} is no key of the secret, and fails as JSONata (${code}).`);
  }
}

const DIGITS = { base64: /^[\w+/-]*={0,2}$/, hex: /^([\da-f]{2})*$/i };

/** Refuses what would come out changed: Node's decoders skip what they cannot read, and a variable holds only text. */
export function decode({ value, output }: Secret, encoding: 'base64' | 'hex' | 'utf8'): string {
  const digits = value.replace(/\s/g, '');
  if (encoding !== 'utf8' && !DIGITS[encoding].test(digits))
    throw new UserError(`The value for ${output} is not ${encoding}.`);
  const text = encoding === 'utf8' ? value : Buffer.from(digits, encoding).toString();
  if (text.includes('\0') || (encoding !== 'utf8' && text.includes('\ufffd'))) {
    throw new UserError(
      `The value for ${output} is binary, which no variable can hold. Keep it in base64, and decode it into a file.`,
    );
  }
  return text;
}
