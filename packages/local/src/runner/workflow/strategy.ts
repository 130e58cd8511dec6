import { isBasicExpression } from '@actions/workflow-parser';
import { WorkflowError } from '../errors.ts';
import { evaluate, evaluateText, isRecord, type Scope, type Value } from '../expressions/evaluate.ts';
import type { JobDefinition } from '../files/workflow.ts';
import { expandMatrix } from './matrix.ts';

/** One of the jobs that a definition gives. */
export interface Leg {
  name: string;
  matrix: Record<string, Value> | null;
  /** With `matrix` and `strategy`. */
  scope: Scope;
  tolerated: boolean;
}

export function planLegs(job: JobDefinition, scope: Scope): { legs: Leg[]; failFast: boolean; maxParallel: number } {
  const strategy = evaluate(job.strategy, scope) ?? {};
  if (!isRecord(strategy)) throw new WorkflowError('The strategy must be a mapping.');
  const combinations = strategy.matrix === undefined ? [undefined] : expandMatrix(strategy.matrix);
  const { 'fail-fast': failFast = true, 'max-parallel': maxParallel = combinations.length } = strategy;
  if (typeof failFast !== 'boolean') throw new WorkflowError('"fail-fast" must be true or false.');
  if (typeof maxParallel !== 'number' || maxParallel < 1) throw new WorkflowError('"max-parallel" must be at least 1.');

  const legs = combinations.map((combination, index): Leg => {
    const matrix = combination?.values ?? null;
    const shared = { 'fail-fast': failFast, 'job-total': combinations.length, 'max-parallel': maxParallel };
    const own = { ...scope, contexts: { ...scope.contexts, matrix, strategy: { ...shared, 'job-index': index } } };
    const name = evaluateText(job.name, own) || job.id;
    const namesItself = job.name && isBasicExpression(job.name) && /\b(matrix|strategy)\b/i.test(job.name.expression);
    return {
      name: combination?.label && !namesItself ? `${name} (${combination.label})` : name,
      matrix,
      scope: own,
      tolerated: evaluate(job.continueOnError, own) === true,
    };
  });
  return { legs, failFast, maxParallel };
}
