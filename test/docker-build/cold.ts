// Empties a builder between jobs.
import { setTimeout as sleep } from 'node:timers/promises';

const RELEASE_MS = 2000;

/** Prunes until nothing is left or the time is up, and gives what is left. */
async function pruneForAMoment(builder) {
  const deadline = performance.now() + RELEASE_MS;
  for (;;) {
    const left = await builder.prune();
    if (left.length === 0 || performance.now() > deadline) return left;
    await sleep(30);
  }
}

/**
 * BuildKit lets go of a build's results a moment after the client has left. But if a build is cancelled while a step
 * runs, as the action does to fill cache mounts, it now and then holds a record until it restarts.
 * What outlasts a restart, such as a container that a job has left, is an error.
 * @param builder has `prune()`, which gives a text for each thing that is left, and `restart()`
 */
export async function makeCold(builder) {
  if ((await pruneForAMoment(builder)).length === 0) return;
  await builder.restart();
  const left = await pruneForAMoment(builder);
  if (left.length > 0) throw new Error(`The builder did not get cold, even after a restart:\n${left.join('\n')}`);
}
