/** What the runner gives to actions and not to `run:` steps. With the token, code can write the cache and artifacts. */
const ACTION_ONLY = new Set([
  'ACTIONS_CACHE_MODE',
  'ACTIONS_CACHE_SERVICE_V2',
  'ACTIONS_CACHE_URL',
  'ACTIONS_RESULTS_URL',
  'ACTIONS_RUNTIME_TOKEN',
  'ACTIONS_RUNTIME_URL',
  'PITCREW_CLOUDS_URL',
]);
/** They name the running action. A `run:` step has them blank. */
const ACTION_ORIGIN = new Set(['GITHUB_ACTION_REPOSITORY', 'GITHUB_ACTION_REF']);

export interface EnvironmentOptions {
  /** Added to the environment of a `run:` step. `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  /** Also passes `ACTIONS_RUNTIME_TOKEN` and the addresses of the cache and artifact services. */
  withRuntimeToken?: boolean;
}

let ownInputs = new Set<string>();

export function variableOfInput(name: string): string {
  return `INPUT_${name.replaceAll(' ', '_').toUpperCase()}`;
}

/** Keeps the action's inputs from its children. Another `INPUT_*` is the workflow's own variable, and is passed on. */
export function hideInputs(names: string[]): void {
  ownInputs = new Set(names.map(variableOfInput));
}

/** The variables of a child process: those of a `run:` step, without this action's token, inputs and state. */
export function childEnvironment(
  { env = {}, withRuntimeToken = false }: EnvironmentOptions = {},
  platform = process.platform,
): Record<string, string> {
  // Windows ignores case, and of two spellings a program would get only one.
  const keyOf = (name: string): string => (platform === 'win32' ? name.toUpperCase() : name);
  const isHidden = (name: string): boolean =>
    ownInputs.has(name) || /^STATE_pitcrew_/i.test(name) || (ACTION_ONLY.has(name) && !withRuntimeToken);

  const variables = new Map<string, [name: string, value: string]>();
  const inherited = Object.entries(process.env)
    .filter(([name]) => !isHidden(keyOf(name)))
    .map(([name, value]) => [name, ACTION_ORIGIN.has(name) ? '' : value] as const);
  for (const [name, value] of [...inherited, ...Object.entries(env)]) {
    if (value === undefined) variables.delete(keyOf(name));
    else variables.set(keyOf(name), [name, value]);
  }
  return Object.fromEntries(variables.values());
}
