// Turns the times of single jobs into the figures of a pipeline.
import { sum } from '../harness.ts';

export const PARTS = ['Plan', 'Install', 'Tests', 'Merge', 'Image'];

function secondsOf(steps) {
  return sum(steps.filter(({ id }) => id !== 'untimed').map(({ durationMs }) => durationMs)) / 1000;
}

/** The seconds of each job of a run, with a shard's in two parts. */
export function timesOf({ jobs }) {
  const named = (id) => jobs.filter((job) => job.id === id);
  const total = (id) => secondsOf(named(id).flatMap(({ steps }) => steps));
  const shards = named('shard').map(({ steps }) => {
    const Install = secondsOf(steps.filter(({ id }) => id?.startsWith('install')));
    return { Install, Tests: secondsOf(steps) - Install };
  });
  return { Plan: total('plan'), shards, Merge: total('merge'), Image: total('image') };
}

export function summedTime({ Plan, shards, Merge, Image }) {
  return Plan + sum(shards.flatMap(Object.values)) + Merge + Image;
}

/**
 * The seconds of each part of the critical path, had the shards run side by side.
 * Each would then have met the cache as the first did, so a miss that only the first had here counts for all.
 */
export function criticalPath({ shards, ...jobs }, { firstMissed }) {
  const started = shards.map((shard) => (firstMissed ? { ...shard, Install: shards[0].Install } : shard));
  const [slowest] = started.toSorted((a, b) => b.Install + b.Tests - a.Install - a.Tests);
  return { ...jobs, ...slowest };
}
