import { getState, saveState } from '@pitcrew/vendor/core';

export interface State<Value> {
  /** The last value saved is the one that the post step sees. */
  save(value: Value): void;
  load(): Value | undefined;
}

/** A JSON value that main hands to post. It travels in an environment variable, so keep it under 32 KB. */
export function defineState<Value>(name: string): State<Value> {
  const key = `pitcrew_${name}`;
  return {
    save: (value) => saveState(key, JSON.stringify(value)),
    load() {
      const saved = getState(key);
      return saved ? (JSON.parse(saved) as Value) : undefined;
    },
  };
}
