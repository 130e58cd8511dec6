import { cancel, cancellation } from './cancellation.ts';
import { hideInputs } from './environment.ts';
import { errorCode, messageOf, UserError } from './errors.ts';
import { type Inputs, type InputSchema, readInputs } from './inputs.ts';
import { log } from './log.ts';
import { defineState } from './state.ts';

export interface Action<Schema extends InputSchema> {
  inputs: Schema;
  /** Runs when the job starts. GitHub skips it for an action that is used by its path, as `./folder`. */
  pre?: (inputs: Inputs<Schema>) => Promise<void> | void;
  main: (inputs: Inputs<Schema>) => Promise<void> | void;
  /** Gets no inputs, because the runner may have changed them by then. Pass what it needs with `defineState`. */
  post?: () => Promise<void> | void;
  /** Gets the message with which pre or main fails, also for a wrong input. */
  onError?: (message: string) => void;
}

export type Stage = 'pre' | 'main' | 'post';

// The runner allows 7.5 s after SIGINT before it sends SIGTERM.
const CLEAN_UP_MS = 7000;
// How long a socket or timer that was left open may hold the step up.
const LINGER_MS = 100;

const mainHasRun = defineState<true>('main');

/**
 * The entry point of every action. An error in pre or main fails the step. One in post is a warning: clean-up must not
 * fail a job that has passed.
 * @param stage may be left out when one script is both `main` and `post` in action.yml. An action with `pre` needs a
 *   script for each stage: the runner can skip pre or main, and does not tell a script which stage it is.
 */
export function runAction<Schema extends InputSchema>(action: Action<Schema>, stage?: Stage): void {
  const isPost = stage ? stage === 'post' : mainHasRun.load() === true;
  hideInputs(Object.keys(action.inputs));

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
      action.onError?.(message);
    }
    end();
  };
  const runStage = async (): Promise<void> => {
    if (action.pre && !stage) throw new UserError("An action with pre must name its stage: runAction(action, 'pre').");
    if (isPost) return action.post?.();
    if (stage === 'pre') {
      await action.pre?.(readInputs(action.inputs));
    } else {
      if (action.post) mainHasRun.save(true);
      await action.main(readInputs(action.inputs));
    }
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
  runStage().then(end, fail);
}

function afterFlush(then: () => void): void {
  process.stdout.write('', then);
}

function describe(error: unknown): string {
  const isSystemError = error instanceof Error && errorCode(error) !== undefined && 'syscall' in error;
  if (error instanceof UserError || isSystemError) return messageOf(error);
  return `Unexpected error, please report it: ${(error instanceof Error && error.stack) || messageOf(error)}`;
}
