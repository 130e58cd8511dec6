import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import type { FunctionDefinition } from '@actions/expressions/funcs/info';
import type { Token } from '@actions/expressions/lexer';
import { equals, truthy } from '@actions/expressions/result';
import { isBasicExpression, isBoolean, isMapping, isNumber, isSequence, isString } from '@actions/workflow-parser';
import { TokenType } from '@actions/workflow-parser/templates/tokens/types';
import { messageOf } from '@pitcrew/toolkit';
import { WorkflowError } from '../errors.ts';
import type { Template } from '../files/tokens.ts';
import { hashFiles } from './hash-files.ts';

export type Value = string | number | boolean | null | Value[] | { [key: string]: Value };

export type Status = 'success' | 'failure' | 'cancelled';

/** What an expression can see. */
export interface Scope {
  contexts: Record<string, unknown>;
  /** What `success()`, `failure()` and `cancelled()` report. After a skipped job none of them holds. */
  status: Status | 'skipped';
  /** Where `hashFiles()` looks. */
  workspace?: string;
}

/** Variable names are case-sensitive except on Windows, whereas all other keys are not. */
class Environment extends data.Dictionary {
  readonly #exact = new Map<string, data.ExpressionData>();

  constructor(variables: Record<string, string>) {
    super();
    for (const [name, value] of Object.entries(variables)) this.#exact.set(name, new data.StringData(value));
  }

  override get(name: string): data.ExpressionData | undefined {
    return this.#exact.get(name);
  }

  override values(): data.ExpressionData[] {
    return [...this.#exact.values()];
  }

  override pairs(): { key: string; value: data.ExpressionData }[] {
    return [...this.#exact].map(([key, value]) => ({ key, value }));
  }
}

function toData(value: unknown): data.ExpressionData {
  return JSON.parse(JSON.stringify(value ?? null), data.reviver) as data.ExpressionData;
}

/** Converts a context only when an expression reaches for it: the event's payload can be large. */
class Contexts extends data.Dictionary {
  readonly #contexts: Scope['contexts'];

  constructor(contexts: Scope['contexts']) {
    super();
    this.#contexts = contexts;
  }

  override get(name: string): data.ExpressionData {
    const context = this.#contexts[name.toLowerCase()];
    const isEnv = name.toLowerCase() === 'env' && process.platform !== 'win32';
    return isEnv ? new Environment(context as Record<string, string>) : toData(context);
  }
}

function functionsOf({ status, workspace }: Scope): FunctionDefinition[] {
  const check = (name: string, holds: boolean): FunctionDefinition => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(holds),
  });
  const hash = (...patterns: data.ExpressionData[]): data.ExpressionData => {
    const texts = patterns.map((pattern) => pattern.coerceString());
    return new data.StringData(workspace ? hashFiles(workspace, texts) : '');
  };
  return [
    check('always', true),
    check('success', status === 'success'),
    check('failure', status === 'failure'),
    check('cancelled', status === 'cancelled'),
    // The evaluator looks functions up in lower case.
    { name: 'hashfiles', minArgs: 1, maxArgs: 255, call: hash },
  ];
}

/** The library unescapes only the first quote of a string. */
function tokensOf(expression: string): Token[] {
  const { tokens } = new Lexer(expression).lex();
  return tokens.map((token) =>
    token.lexeme.startsWith("'") ? { ...token, value: token.lexeme.slice(1, -1).replaceAll("''", "'") } : token,
  );
}

function evaluateToData(expression: string, scope: Scope): data.ExpressionData {
  try {
    const functions = functionsOf(scope);
    const tree = new Parser(tokensOf(expression), Object.keys(scope.contexts), functions).parse();
    const byName = new Map(functions.map((definition) => [definition.name, definition]));
    return new Evaluator(tree, new Contexts(scope.contexts), byName).evaluate();
  } catch (error) {
    throw new WorkflowError(`Cannot evaluate "${expression}": ${messageOf(error)}`);
  }
}

/** `==`, which ignores case and coerces types. */
export function looselyEqual(a: Value | undefined, b: Value | undefined): boolean {
  return equals(toData(a), toData(b));
}

export function isRecord(value: Value | undefined): value is Record<string, Value> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function holds(condition: string, scope: Scope): boolean {
  return truthy(evaluateToData(condition, scope));
}

export function evaluate(template: Template | undefined, scope: Scope): Value {
  if (!template) return null;
  if (isString(template) || isNumber(template) || isBoolean(template)) return template.value;
  if (isBasicExpression(template)) {
    return JSON.parse(JSON.stringify(evaluateToData(template.expression, scope), data.replacer)) as Value;
  }
  if (isSequence(template)) {
    // An expression that gives a list is spliced into the list around it.
    return [...template].flatMap((item) => (isBasicExpression(item) ? evaluate(item, scope) : [evaluate(item, scope)]));
  }
  if (!isMapping(template)) return null;
  const entries = [...template].flatMap(({ key, value }) => evaluateEntry(key, evaluate(value, scope), scope));
  const names = entries.map(([name]) => name.toLowerCase());
  const [repeated] = entries.find(([name], index) => names.indexOf(name.toLowerCase()) < index) ?? [];
  if (repeated) throw new WorkflowError(`'${repeated}' is already defined.`);
  return Object.fromEntries(entries);
}

/** The key `${{ insert }}` merges its value into the mapping around it. */
function evaluateEntry(key: Template, value: Value, scope: Scope): [string, Value][] {
  const type: TokenType = key.templateTokenType;
  if (type !== TokenType.InsertExpression) return [[evaluateText(key, scope), value]];
  if (!isRecord(value)) throw new WorkflowError('The value of ${{ insert }} must be a mapping.');
  return Object.entries(value);
}

/** A part of a file that can hold no expression. */
export function literal(template: Template | undefined): Value {
  return evaluate(template, { contexts: {}, status: 'success' });
}

export function toText(value: Value): string {
  if (typeof value === 'object' && value !== null) {
    throw new WorkflowError(`A ${Array.isArray(value) ? 'sequence' : 'mapping'} was not expected. Use toJSON().`);
  }
  return String(value ?? '');
}

export function evaluateText(template: Template | undefined, scope: Scope): string {
  return toText(evaluate(template, scope));
}

/** For `env`, `with` and `outputs`. */
export function evaluateTexts(template: Template | undefined, scope: Scope): Record<string, string> {
  const mapping = evaluate(template, scope) ?? {};
  if (!isRecord(mapping)) throw new WorkflowError('A mapping was expected.');
  return Object.fromEntries(Object.entries(mapping).map(([name, value]) => [name, toText(value)]));
}
