import { OptionError } from '../errors.ts';
import { evaluate, evaluateTexts, literal, type Scope, toText, type Value } from '../expressions/evaluate.ts';
import { entriesOf, field, type Template, textField } from '../files/tokens.ts';
import type { JobDefinition, Workflow } from '../files/workflow.ts';
import { OWN_TOKEN } from '../job/options.ts';

const EMPTY: Record<string, Value | undefined> = { boolean: false, number: 0 };

/** Refuses a name that is not declared, and a required one that is missing. */
export function checkNames(kind: 'input' | 'secret', declarations: Template | undefined, given: string[]): void {
  const declared = entriesOf(declarations);
  const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
  const unknown = given.find((name) => !declared.some(([other]) => same(name, other)));
  if (unknown !== undefined) {
    const known = declared.map(([name]) => name).join(', ') || 'none';
    throw new OptionError(`The workflow has no ${kind} "${unknown}". It has: ${known}.`);
  }
  for (const [name, declaration] of declared) {
    const isNeeded = textField(declaration, 'required') === 'true' && !field(declaration, 'default');
    if (isNeeded && !given.some((other) => same(name, other)))
      throw new OptionError(`The ${kind} "${name}" is required.`);
  }
}

/** The `inputs` context of `workflow_dispatch` or `workflow_call`: checked, typed, and with the defaults. */
export function resolveInputs(
  event: string,
  settings: Template | undefined,
  given: Record<string, Value>,
  scope: Scope,
): Record<string, Value> {
  const declarations = field(settings, 'inputs');
  checkNames('input', declarations, Object.keys(given));
  const byName = new Map(Object.entries(given).map(([name, value]) => [name.toLowerCase(), value]));
  const inputs = entriesOf(declarations).map(([name, declaration]): [string, Value] => {
    const type = textField(declaration, 'type') ?? 'string';
    const options = [literal(field(declaration, 'options')) ?? []].flat().map(toText);
    const value = byName.get(name.toLowerCase()) ?? evaluate(field(declaration, 'default'), scope);
    // A dispatched number stays text, as on GitHub.
    const keepsText = type === 'number' && event === 'workflow_dispatch';
    if (value === null) return [name, keepsText ? '' : (EMPTY[type] ?? options[0] ?? '')];

    const text = toText(value);
    const refuse = (expected: string): never => {
      throw new OptionError(`The input "${name}" is ${JSON.stringify(text)}: expected ${expected}.`);
    };
    if (type === 'boolean') return [name, /^(true|false)$/.test(text) ? text === 'true' : refuse('true or false')];
    if (type === 'number' && !(text.trim() && Number.isFinite(Number(text)))) refuse('a number');
    if (type === 'choice' && !options.includes(text)) refuse(`one of ${options.join(', ')}`);
    return [name, type === 'number' && !keepsText ? Number(text) : text];
  });
  return Object.fromEntries(inputs);
}

/** What a job passes to the reusable workflow that it calls. */
export function argumentsOf(
  { call }: JobDefinition,
  workflow: Workflow,
  scope: Scope,
  secrets: Record<string, string>,
): { inputs: Record<string, Value>; secrets: Record<string, string> } {
  const given = (evaluate(call?.with, scope) ?? {}) as Record<string, Value>;
  const withSecrets = { ...scope, contexts: { ...scope.contexts, secrets: { ...secrets, GITHUB_TOKEN: OWN_TOKEN } } };
  return {
    inputs: resolveInputs('workflow_call', workflow.triggers.get('workflow_call'), given, scope),
    secrets: textField(call?.secrets) === 'inherit' ? secrets : evaluateTexts(call?.secrets, withSecrets),
  };
}
