import { type Input, input } from '@pitcrew/toolkit';

export const NO_KEYS = "This action logs in with the job's ID token only; its page shows how to set up the trust.";

/** A check for `Input.map`. */
export function matching(pattern: RegExp, expected: string): (text: string) => string {
  return (text) => {
    if (!pattern.test(text)) throw new Error(`expected ${expected}`);
    return text;
  };
}

/** A boolean input of the replaced action, of which only `false` is supported. */
export function onlyFalse(advice: string): Input<false> {
  return input.boolean().map((on) => {
    if (on) throw new Error(`it is not supported. ${advice}`);
    return on;
  });
}
