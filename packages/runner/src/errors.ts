/** A mistake in a workflow or an action, or something that this runner does not support. Shown without a stack. */
export class WorkflowError extends Error {
  override name = 'WorkflowError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
