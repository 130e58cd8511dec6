import { sequenceOf } from '@pitcrew/toolkit';
import { listOf, matchesWildcard, type OneOrMore } from './common.ts';
import { anything, byName, oneOrMore, settings, text } from './shape.ts';

interface Statement {
  Effect: string;
  Action: OneOrMore<string>;
  Principal?: '*' | Record<string, OneOrMore<string>>;
  Condition?: Record<string, Record<string, OneOrMore<string>>>;
}

export interface TrustPolicy {
  Version?: string;
  Statement: OneOrMore<Statement>;
}

export const POLICY_SHAPE = settings({
  Statement: oneOrMore(
    settings({ Effect: text }, { Action: oneOrMore(text), Principal: anything, Condition: byName(byName(anything)) }),
  ),
});

export interface Attempt {
  action: string;
  /** Every name by which a policy may know the caller. */
  principals: string[];
  /** The condition keys, in lower case. */
  context: Record<string, string | undefined>;
}

const OPERATOR = sequenceOf([
  /^(?:(ForAnyValue|ForAllValues):)?/,
  /String|Arn/,
  /(Not)?/,
  /(Equals|Like|EqualsIgnoreCase)/,
  /(IfExists)?$/,
]);
const UNSUPPORTED = ['NotAction', 'NotPrincipal'];

/** IAM's evaluation, for the string conditions that trust policies use. Throws on any other, rather than guess. */
export function allows({ Statement }: TrustPolicy, attempt: Attempt): boolean {
  const effects = listOf(Statement)
    .filter((statement) => applies(statement, attempt))
    .map(({ Effect }) => Effect);
  return effects.includes('Allow') && !effects.includes('Deny');
}

function applies(statement: Statement, { action, principals, context }: Attempt): boolean {
  const unsupported = UNSUPPORTED.find((element) => element in statement);
  if (unsupported) throw new Error(`The mock does not support ${unsupported}.`);
  const { Action, Principal = {}, Condition = {} } = statement;
  const named = Principal === '*' ? ['*'] : Object.values(Principal).flat();
  return (
    listOf(Action).some((pattern) => matchesWildcard(pattern.toLowerCase(), action.toLowerCase())) &&
    named.some((name) => name === '*' || principals.includes(name)) &&
    Object.entries(Condition).every(([operator, tests]) =>
      Object.entries(tests).every(([key, wanted]) => holds(operator, listOf(wanted), context[key.toLowerCase()])),
    )
  );
}

function holds(operator: string, wanted: string[], actual: string | undefined): boolean {
  const [, set, negated, comparison, ifExists] = OPERATOR.exec(operator) ?? [];
  if (!comparison) throw new Error(`The mock does not support the condition ${operator}.`);
  if (actual === undefined) return set ? set === 'ForAllValues' : Boolean(negated ?? ifExists);
  const matches = wanted.some((value) => {
    if (comparison === 'Like' || operator.includes('Arn')) return matchesWildcard(value, actual, true);
    return comparison === 'Equals' ? value === actual : value.toLowerCase() === actual.toLowerCase();
  });
  return matches !== Boolean(negated);
}
