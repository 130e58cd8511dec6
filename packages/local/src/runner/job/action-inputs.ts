import { evaluateText, evaluateTexts } from '../expressions/evaluate.ts';
import type { CompositeAction, NodeAction } from '../files/action.ts';
import type { Execution } from './execute.ts';

/** The step's `with`, and the action's defaults for what that leaves out. An empty string is not left out. */
export function inputsFor(
  action: NodeAction | CompositeAction,
  { planned, scope, report }: Pick<Execution, 'planned' | 'scope' | 'report'>,
  warn: boolean,
): Record<string, string> {
  const inputs = evaluateTexts(planned.step.with, scope);
  const unexpected = new Map(Object.keys(inputs).map((name) => [name.toLowerCase(), name]));
  for (const { name, default: value, deprecation } of action.inputs) {
    if (!unexpected.delete(name.toLowerCase())) inputs[name] = evaluateText(value, scope);
    else if (warn && deprecation) {
      report.annotate('warning', `Input '${name}' has been deprecated with message: ${deprecation}`);
    }
  }
  if (warn && unexpected.size > 0) {
    const quoted = (names: string[]): string => names.map((name) => `'${name}'`).join(', ');
    const valid = quoted(action.inputs.map(({ name }) => name));
    report.annotate('warning', `Unexpected input(s) ${quoted([...unexpected.values()])}, valid inputs are [${valid}]`);
  }
  return inputs;
}
