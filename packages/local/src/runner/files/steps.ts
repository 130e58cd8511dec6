import { isBasicExpression } from '@actions/workflow-parser';
import { ensureStatusFunction } from '@actions/workflow-parser/model/converter/if-condition';
import { ExpressionToken } from '@actions/workflow-parser/templates/tokens/expression-token';
import { located, WorkflowError } from '../errors.ts';
import { field, itemsOf, positionOf, type Template, textField } from './tokens.ts';

const CONCURRENT_KEYS = ['background', 'parallel', 'wait', 'wait-all', 'cancel'];

export interface Step {
  /** `file:line:column` */
  position: string;
  id?: string;
  /** The key that makes it run beside other steps, or wait for them. This runner cannot do that. */
  concurrentKey?: string;
  name?: Template;
  /** With the implicit `success() &&` added. */
  condition: string;
  env?: Template;
  continueOnError?: Template;
  timeoutMinutes?: Template;
  uses?: string;
  with?: Template;
  run?: Template;
  shell?: Template;
  workingDirectory?: Template;
}

/** The expression of an `if`, which may be written with or without `${{ }}`. */
export function expressionOf(token: Template | undefined): string {
  return token && isBasicExpression(token) ? token.expression : (textField(token)?.trim() ?? '');
}

export function conditionOf(token: Template | undefined, file: string): string {
  const expression = expressionOf(token);
  if (!token || !expression) return 'success()';
  try {
    ExpressionToken.validateExpression(expression, token.definitionInfo?.allowedContext ?? []);
  } catch (error) {
    throw located(positionOf(file, token), error);
  }
  return ensureStatusFunction(expression, token.definitionInfo);
}

export function readSteps(token: Template | undefined, file: string): Step[] {
  const ids = new Set<string>();
  return itemsOf(token).map((step) => {
    const position = positionOf(file, step);
    const id = textField(step, 'id');
    if (id && ids.has(id.toLowerCase())) throw new WorkflowError(`${position}: the id "${id}" is used twice.`);
    if (id) ids.add(id.toLowerCase());
    return {
      position,
      id,
      concurrentKey: CONCURRENT_KEYS.find((key) => field(step, key) && textField(step, key) !== 'false'),
      name: field(step, 'name'),
      condition: conditionOf(field(step, 'if'), file),
      env: field(step, 'env'),
      continueOnError: field(step, 'continue-on-error'),
      timeoutMinutes: field(step, 'timeout-minutes'),
      uses: textField(step, 'uses'),
      with: field(step, 'with'),
      run: field(step, 'run'),
      shell: field(step, 'shell'),
      workingDirectory: field(step, 'working-directory'),
    };
  });
}
