import { messageOf } from '@pitcrew/toolkit';

/** A mistake in a workflow or an action, or something that this runner does not support. Shown without a stack. */
export class WorkflowError extends Error {
  override name = 'WorkflowError';
}

/** Something that works on GitHub and not here. A job that needs it does not start. */
export class UnsupportedError extends WorkflowError {}

/** A mistake in what the caller asked for, such as a job or an input that the workflow does not have. */
export class OptionError extends WorkflowError {
  /** For the command, which exits with 2. */
  readonly isBadUsage = true;
}

/** The error with a `file:line:column` before its message, unless that has one. */
export function located(position: string, error: unknown): WorkflowError {
  const message = messageOf(error);
  const Kind = error instanceof UnsupportedError ? UnsupportedError : WorkflowError;
  return new Kind(/^.+:\d+:\d+: /.test(message) ? message : `${position}: ${message}`);
}
