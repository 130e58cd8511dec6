// Each file in scale/ has a list of cases as its default export:
//   { name, usual: '2,000 files', action, job(box, times) }  runs at the usual size and at ten times that
//   { name, limit: '256 jobs', action, job(box), refusal }   runs past a stated limit, and must fail with `refusal`
// `job` makes the input, and gives the options for `runAction`. A case may also have options for its `sandbox`.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { Sandbox } from '@pitcrew/testing';
import { verdict } from './harness.ts';
import { watchMemory } from './peak-memory.ts';

const TIMES = 10;
const QUICK_SECONDS = 2;

async function runOnce({ action, job, sandbox, refusal, outcome = refusal ? 'failure' : 'success' }, times) {
  await using box = await Sandbox.start(sandbox);
  const options = await job(box, times);
  const memory = watchMemory(box.directory);
  const result = await box.runAction(action, { ...options, env: { ...options.env, ...memory.env } });
  if (result.outcome !== outcome || (refusal && !refusal.test(result.log))) {
    throw new Error(`${action} did not end as it should:\n${result.log.slice(-5000)}`);
  }
  return { seconds: result.durationMs / 1000, megabytes: memory.read() };
}

async function growth(bench, subject) {
  const { small, large } = await bench.measure({
    small: () => runOnce(subject, 1),
    large: () => runOnce(subject, TIMES),
  });
  const ratio = Math.max(large.seconds / small.seconds, large.megabytes / small.megabytes);
  bench.row('growth', {
    Case: subject.name,
    'Usual size': subject.usual,
    Seconds: `${small.seconds.toFixed(2)} → ${large.seconds.toFixed(2)}`,
    'Peak MB': `${small.megabytes} → ${large.megabytes}`,
    Growth: ratio.toFixed(1),
    Target: verdict(ratio, TIMES),
  });
}

async function refusal(bench, subject) {
  const { seconds } = (await bench.measure({ run: () => runOnce(subject) })).run;
  bench.row('limits', {
    Case: subject.name,
    Limit: subject.limit,
    'Refused in, s': seconds.toFixed(2),
    Target: verdict(seconds, QUICK_SECONDS),
  });
}

export default async function (bench) {
  for (const file of readdirSync(path.join(import.meta.dirname, 'scale'))) {
    // `--only` takes a file's name too.
    const isNamed = bench.only && bench.wants(path.basename(file, '.ts'));
    for (const subject of (await import(`./scale/${file}`)).default) {
      if (isNamed || bench.wants(subject.limit ? 'limits' : 'growth')) {
        await (subject.limit ? refusal : growth)(bench, subject);
      }
    }
  }
}
