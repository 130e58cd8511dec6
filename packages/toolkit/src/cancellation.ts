import { setMaxListeners } from 'node:events';
import { UserError } from './errors.ts';

const controller = new AbortController();
setMaxListeners(0, controller.signal);

/** Aborted when the job is cancelled or the step times out. Processes and requests of the toolkit follow it. */
export const cancellation: AbortSignal = controller.signal;

export function cancel(): void {
  controller.abort(new UserError('The step was cancelled.'));
}
