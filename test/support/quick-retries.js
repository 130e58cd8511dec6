// Preloaded into an action: @actions/artifact and Azure's SDK wait up to 40 s between attempts, and cannot be told not to.
const { setTimeout } = globalThis;
globalThis.setTimeout = (callback, delay, ...rest) =>
  setTimeout(callback, delay >= 2000 && delay < 60_000 ? delay / 10 : delay, ...rest);
