// BuildKit names a step `[<platform> <stage> 2/5] <the Dockerfile's line>`, with the variables that are set filled in.

const NAME = /^\[([^\]]*?)\s*\d+\/\d+\] (?:ONBUILD )?(\w+)(.*)/s;
const LEADING_FLAG = /\s+(--(?:"[^"]*"|'[^']*'|[^\s"'])+)/gy;

export interface StepName {
  /** Undefined in a Dockerfile with one stage. */
  stage: string | undefined;
  /** Such as `RUN`. Empty if the name is not that of a step. */
  instruction: string;
  /** Without their quotes. */
  flags: string[];
  rest: string;
}

export function splitStep(name: string): StepName {
  const [, place = '', instruction = '', line = ''] = NAME.exec(name) ?? [];
  const matches = [...line.matchAll(LEADING_FLAG)];
  return {
    stage: place.split(' ').find((word) => word && !word.includes('/')),
    instruction,
    flags: matches.map(([, flag = '']) => flag.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')),
    rest: line.slice(matches.map(([text]) => text).join('').length).trim(),
  };
}
