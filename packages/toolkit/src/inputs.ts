import { variableOfInput } from './environment.ts';
import { messageOf, UserError } from './errors.ts';
import { log } from './log.ts';

interface Traits {
  /** The same text as `default` in action.yml. It also applies when a composite passes on an empty string. */
  default?: string;
  /** The input that is read when this one is empty. */
  fallback?: { name: string; onlyInComposite: boolean };
  required?: boolean;
  secret?: boolean;
  /** Keeps the value out of error messages. */
  hidden?: boolean;
  refused?: boolean;
}

/** How one input is read. `Absent` is what an empty input gives. */
export class Input<Value, Absent = undefined> {
  readonly traits: Traits;
  readonly #parse: (text: string) => Value;
  readonly #absent: Absent;

  /** `parse` throws an Error that ends the sentence `Input "name" is "value": …`. */
  constructor(parse: (text: string) => Value, absent: Absent, traits: Traits = {}) {
    this.#parse = parse;
    this.#absent = absent;
    this.traits = traits;
  }

  default(text: string): Input<Value, never> {
    return new Input(this.#parse, undefined as never, { ...this.traits, default: text });
  }

  required(): Input<Value, never> {
    return new Input(this.#parse, undefined as never, { ...this.traits, required: true });
  }

  /**
   * For an input whose default is an expression. The runner does not apply a default when a composite passes on an
   * empty string, so a second input, which nobody sets, has the same default.
   * @param onlyInComposite for an input whose empty value has a meaning where a workflow gives it
   */
  fallback(name: string, { onlyInComposite = false } = {}): Input<Value, Absent> {
    return new Input(this.#parse, this.#absent, { ...this.traits, fallback: { name, onlyInComposite } });
  }

  /** Converts or checks the value further. */
  map<Next>(convert: (value: Value) => Next): Input<Next, Absent> {
    return new Input((text) => convert(this.#parse(text)), this.#absent, this.traits);
  }

  read(name: string, given: string): Value | Absent {
    const text = given.trim() ? given : this.traits.default;
    if (text === undefined) {
      if (this.traits.required) throw new UserError(`Input "${name}" is required.`);
      return this.#absent;
    }
    if (this.traits.secret) log.mask(text.trim());
    try {
      return this.#parse(text);
    } catch (error) {
      const shown = this.traits.hidden ? 'set' : JSON.stringify(abbreviate(text.trim()));
      throw new UserError(`Input "${name}" is ${shown}: ${messageOf(error).replace(/\.$/, '')}.`);
    }
  }
}

function abbreviate(text: string): string {
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

function scalar<Value>(parse: (text: string) => Value, traits?: Traits): Input<Value> {
  return new Input((text) => parse(text.trim()), undefined, traits);
}

function split(separator: RegExp): Input<string[], string[]> {
  const parse = (text: string): string[] =>
    text
      .split(separator)
      .map((item) => item.trim())
      .filter(Boolean);
  return new Input<string[], string[]>(parse, []);
}

interface Range {
  min?: number;
  max?: number;
}

function numeric(kind: string, syntax: RegExp, { min = -Infinity, max = Infinity }: Range): Input<number> {
  return scalar((text) => {
    const value = Number(text);
    if (syntax.test(text) && value >= min && value <= max && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    const limits = [min > -Infinity && `at least ${min}`, max < Infinity && `at most ${max}`].filter(Boolean);
    throw new Error(`expected ${kind}${limits.length > 0 ? ` of ${limits.join(' and ')}` : ''}`);
  });
}

function choice<const Choice extends string>(choices: readonly Choice[]): Input<Choice> {
  return scalar((text) => {
    const chosen = choices.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
    if (chosen === undefined) throw new Error(`expected one of ${choices.join(', ')}`);
    return chosen;
  });
}

function parseSize(text: string): number {
  const match = /^(\d+(?:\.\d+)?) *(?:([kmgt])i?)?b?$/i.exec(text);
  const power = match?.[2] ? 'kmgt'.indexOf(match[2].toLowerCase()) + 1 : 0;
  const bytes = Math.floor(Number(match?.[1]) * 1024 ** power);
  if (Number.isNaN(bytes)) throw new Error('expected a size such as 500MB or 8GB');
  return Math.min(bytes, Number.MAX_SAFE_INTEGER);
}

export const input = {
  string: (): Input<string> => scalar((text) => text),
  /** Not trimmed: scripts, and values that must arrive byte for byte. */
  verbatim: (): Input<string> => new Input((text) => text, undefined),
  /** Masked as it is read, and never shown in an error. */
  secret: (): Input<string> => scalar((text) => text, { secret: true, hidden: true }),
  boolean: (): Input<boolean> => choice(['true', 'false']).map((text) => text === 'true'),
  integer: (range: Range = {}): Input<number> => numeric('a whole number', /^[+-]?\d+$/, range),
  number: (range: Range = {}): Input<number> => numeric('a number', /^[+-]?(\d+(\.\d*)?|\.\d+)$/, range),
  /** Bytes. Units are powers of 1024, as in GitHub's cache quota. */
  size: (): Input<number> => scalar(parseSize),
  choice,
  /** One item per line. */
  lines: (): Input<string[], string[]> => split(/[\r\n]/),
  /** Items separated by commas or lines. */
  list: (): Input<string[], string[]> => split(/[\r\n,]/),
  /** An input of the replaced action that is not supported here. Its value is never shown, as it may be a key. */
  refused: (advice: string): Input<never> =>
    scalar(
      () => {
        throw new Error(`it is not supported. ${advice}`);
      },
      { hidden: true, refused: true },
    ),
};

/** A `token` input that is the job's own token unless it is given. Both default to `${{ github.token }}`. */
export const tokenInputs = { token: input.secret().fallback('job-token'), 'job-token': input.secret() };

/** The same, for an action in which a workflow's `token: ''` turns the use of the API off. */
export const optionalTokenInputs = {
  ...tokenInputs,
  token: input.secret().fallback('job-token', { onlyInComposite: true }),
};

export type InputSchema = Record<string, Input<unknown, unknown>>;

export type Inputs<Schema extends InputSchema> = { [Name in keyof Schema]: ReturnType<Schema[Name]['read']> };

/** Reads every input, and reports all that are wrong at once. */
export function readInputs<Schema extends InputSchema>(schema: Schema, env = process.env): Inputs<Schema> {
  const values: Record<string, unknown> = {};
  const refused: string[] = [];
  const wrong: string[] = [];
  const missing: string[] = [];
  for (const [name, field] of Object.entries(schema)) {
    const text = textOf(name, field.traits, env);
    try {
      values[name] = field.read(name, text);
    } catch (error) {
      if (!text.trim()) missing.push(messageOf(error));
      else (field.traits.refused ? refused : wrong).push(messageOf(error));
    }
  }
  // A refused input means that the user expects another mode, so report it first and leave out the missing ones.
  const problems = refused.length > 0 ? [...refused, ...wrong] : [...wrong, ...missing];
  if (problems.length > 0) throw new UserError(problems.join('\n'));
  return values as Inputs<Schema>;
}

function textOf(name: string, { fallback }: Traits, env: NodeJS.ProcessEnv): string {
  const given = env[variableOfInput(name)] ?? '';
  // The runner sets this variable for the steps of a composite action alone.
  if (given.trim() || !fallback || (fallback.onlyInComposite && !env.GITHUB_ACTION_PATH)) return given;
  return env[variableOfInput(fallback.name)] ?? '';
}
