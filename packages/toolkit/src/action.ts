import { cancel, cancellation } from './cancellation.ts';
import { errorCode, messageOf, UserError } from './errors.ts';
import { type Inputs, type InputSchema, readInputs } from './inputs.ts';
import { log } from './log.ts';
import { defineState } from './state.ts';

export interface Action<Schema extends InputSchema> {
  inputs: Schema;
  main: (inputs: Inputs<Schema>) => Promise<void> | void;
  /** Gets no inputs, because the runner may have changed them by then. Pass what it needs with `defineState`. */
  post?: () => Promise<void> | void;
}

// The runner allows 7.5 s after SIGINT before it sends SIGTERM.
const CLEAN_UP_MS = 7000;
// How long a socket or timer that was left open may hold the step up.
const LINGER_MS = 100;

const mainHasRun = defineState<true>('main');

/**
 * The entry point of every action, for both `main` and `post` in action.yml.
 * An error in main fails the step. One in post is a warning: clean-up must not fail a job that has passed.
 */
export function runAction<Schema extends InputSchema>(action: Action<Schema>): void {
  const isPost = mainHasRun.load() === true;

  let hasEnded = false;
  const end = (): void => {
    hasEnded = true;
    // Node 24 can hang for good in process.exit() while V8 compiles in the background, as it often does right after
    // work. So the process gets the chance to end by itself, and is otherwise ended a moment later.
    afterFlush(() => setTimeout(() => process.exit(), LINGER_MS).unref());
  };
  const fail = (error: unknown): void => {
    if (hasEnded) return;
    const message = describe(cancellation.aborted ? cancellation.reason : error);
    if (isPost) {
      log.warning(message);
    } else {
      log.error(message);
      process.exitCode = 1;
    }
    end();
  };
  const stage = async (): Promise<void> => {
    if (isPost) return action.post?.();
    if (action.post) mainHasRun.save(true);
    await action.main(readInputs(action.inputs));
    cancellation.throwIfAborted();
  };

  process.on('uncaughtException', (error) => {
    if (hasEnded) return;
    fail(error);
    // The stage is still under way, and must not go on.
    afterFlush(() => process.exit());
  });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      cancel();
      setTimeout(fail, CLEAN_UP_MS);
    });
  }
  stage().then(end, fail);
}

function afterFlush(then: () => void): void {
  process.stdout.write('', then);
}

function describe(error: unknown): string {
  const isSystemError = error instanceof Error && errorCode(error) !== undefined && 'syscall' in error;
  if (error instanceof UserError || isSystemError) return messageOf(error);
  return `Unexpected error, please report it: ${(error instanceof Error && error.stack) || messageOf(error)}`;
}
