// Every action that uses a service (subjects.ts), through every fault (faults.ts).
import { expect, test } from '@jest/globals';
import { messages } from '../support/index.ts';
import { SLOW } from '../support/tiers.ts';
import { FAULTS } from './faults.ts';
import { SUBJECTS } from './subjects.ts';
import { Trial } from './trial.ts';

const isOfKind = ({ needs }, kind) => kind !== undefined && needs === kind;

/** An action that can do without the service gives the right result, and any other fails. Both name the cause. */
function expectVerdict(trial, fault, result) {
  const { subject } = trial;
  if (fault.cancels) {
    expect(result.outcome).toBe('cancelled');
  } else if (isOfKind(fault, subject.toolNeeds)) {
    expect(result.outcome).toBe('failure');
  } else if (fault.passes || subject.copes || isOfKind(fault, subject.copesWith)) {
    (subject.expectCoped && !fault.passes ? subject.expectCoped : subject.expectRight)(trial, result);
  } else {
    expect(result.outcome).toBe('failure');
    expect(messages(result, 'error').join('\n')).toMatch(fault.cause);
    subject.expectFailed?.(trial, result);
  }
  if (fault.cause) expect(result.log).toMatch(fault.cause);
  if (fault.notSaid) expect(result.log).not.toMatch(fault.notSaid);
}

async function putThrough(trial, fault) {
  const { subject } = trial;
  if (fault.warm && subject.warmedBy && !isOfKind(fault, subject.coldFor)) await trial.runHealthy(subject.warmedBy);
  const before = subject.stored?.(trial);

  const { result, ...changes } = await fault.run(trial);
  expectVerdict(trial, { ...fault, ...changes }, result);
  // Promptly means few requests. At least one shows that the fault was met.
  if (fault.tries) {
    expect(trial.brokenCalls()).toBeGreaterThan(0);
    expect(trial.brokenCalls()).toBeLessThanOrEqual(fault.tries(subject.service) * (subject.calls ?? 1));
  }
  if (fault.stores) subject.expectStored(trial);
  else expect(subject.stored?.(trial)).toEqual(before);

  if (!fault.touchesStore || !subject.stored) return;
  const later = await trial.runHealthy();
  subject.expectStored(trial);
  if (fault.stores && subject.warmedBy && later.outputs['cache-result'])
    expect(later.outputs['cache-result']).toBe('hit');
}

for (const [row, fault] of FAULTS.entries()) {
  for (const [column, subject] of SUBJECTS.entries()) {
    if (subject.lacks?.[fault.needs]) continue;
    // The usual run takes every fifth case, spread evenly over the faults and the actions.
    const canRun = (SLOW || (row + column) % 5 === 0) && (subject.tool ?? true) && (fault.tool ?? true);
    // Most of the time goes by in time-outs and the pauses between attempts.
    (canRun ? test.concurrent : test.skip)(`${subject.name ?? subject.action}: ${fault.name}`, () =>
      Trial.of(subject, (trial) => putThrough(trial, fault)),
    );
  }
}
