import { randomUUID } from 'node:crypto';
import * as core from '@pitcrew/vendor/core';

// The runner takes "::" at the start of a line for a command, and "##[" anywhere in it.
const COMMAND = /^(?:[^\S\r\n]|\u0085)*::|##\[/m;
// One for the whole process, because the runner keeps each token as a secret to look for in every later line.
let token: string | undefined;

function info(text: string): void {
  if (!COMMAND.test(text)) return core.info(text);
  // Commands are suspended around the text. Altering the text instead could keep a secret in it from being masked.
  token ??= randomUUID();
  core.info(`::stop-commands::${token}\n${text}\n::${token}::`);
}

async function group<Result>(title: string, body: () => Promise<Result> | Result): Promise<Result> {
  core.startGroup(title);
  try {
    return await body();
  } finally {
    core.endGroup();
  }
}

type Annotate = (message: string, where?: core.AnnotationProperties) => void;

/** The log. Any text is safe to pass: none of it can act as a workflow command. */
export const log = {
  info,
  group,
  debug: (text: string): void => core.debug(text),
  notice: ((message, where) => core.notice(message, where)) as Annotate,
  warning: ((message, where) => core.warning(message, where)) as Annotate,
  error: ((message, where) => core.error(message, where)) as Annotate,
  /** Hides the value in all later output of the job. */
  mask(secret: string): void {
    if (secret.trim()) core.setSecret(secret);
  },
};
