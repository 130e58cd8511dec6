import { createHash } from 'node:crypto';

/** Seeded, in (0, 1). */
export function randomNumbers(seed) {
  let state = createHash('sha1').update(seed).digest().readUInt32BE();
  return () => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) + 0.5) / 2 ** 32;
}

/** A draw from the standard normal distribution. */
export function normal(random) {
  return Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}
