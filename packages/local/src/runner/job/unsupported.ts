import { evaluate, isRecord, type Scope, type Value } from '../expressions/evaluate.ts';
import type { Step } from '../files/steps.ts';
import type { JobDefinition } from '../files/workflow.ts';

/** An empty image means no container, which lets a matrix have one in some of its jobs. */
function hasImage(container: Value): boolean {
  return Boolean(isRecord(container) ? container.image : container);
}

export function findUnsupportedStep(steps: Step[]): string | undefined {
  const step = steps.find(({ concurrentKey }) => concurrentKey);
  return step && `${step.position}: "${step.concurrentKey}" steps are not supported.`;
}

/** Why this runner cannot run the job, as far as its own definition shows. */
export function findUnsupported(job: JobDefinition, scope: Scope): string | undefined {
  // Credentials and variables of a container may use these.
  const lenient = { ...scope, contexts: { secrets: {}, env: {}, job: {}, runner: {}, ...scope.contexts } };
  const services = evaluate(job.services, lenient);
  const uses = {
    container: hasImage(evaluate(job.container, lenient)),
    services: isRecord(services) && Object.values(services).some(hasImage),
    snapshot: job.snapshot !== undefined,
  };
  const [key] = Object.entries(uses).find(([, isUsed]) => isUsed) ?? [];
  return key ? `${job.position}: "${key}" is not supported.` : findUnsupportedStep(job.steps);
}
