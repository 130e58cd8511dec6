import { setOutput } from '@pitcrew/vendor/core';

export { addPath, exportVariable } from '@pitcrew/vendor/core';

/** Arrays and objects are written as JSON. */
type OutputValue = string | number | boolean | object;

export interface Outputs<Name extends string> {
  readonly names: readonly Name[];
  /** Sets the given outputs. One that is `undefined` stays unset. */
  set(values: Partial<Record<Name, OutputValue | undefined>>): void;
}

export function defineOutputs<const Name extends string>(names: readonly Name[]): Outputs<Name> {
  return {
    names,
    set(values) {
      for (const [name, value] of Object.entries(values)) if (value !== undefined) setOutput(name, value);
    },
  };
}

/** For an output whose name the user chooses, and which action.yml therefore cannot declare. */
export function setDynamicOutput(name: string, value: OutputValue): void {
  setOutput(name, value);
}
