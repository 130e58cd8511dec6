// The faults. Each runs the trial's job under it.
//
//   needs         what an action must do for the fault to apply; a subject that does not says why under `lacks`
//   warm          the service has something to download
//   cause         what the log must say
//   notSaid       what it must not say
//   tries         how often one call may be sent
//   passes        even an action that needs the service gets through
//   stores        the service ends up with the job's data; otherwise it must be as it was
//   touchesStore  a healthy job follows, which would trip over anything half-saved
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@jest/globals';
import { canFillDisks } from './full-disk.ts';

const BROKEN = /hang up|aborted|ECONNRESET|EPIPE|Empty reply|RPC failed|Recv failure|bytes remaining|broke off/;
const SILENT = /no answer for|too slow/;
const NO_SPACE = /ENOSPC|No space left/i;

const allTries = ({ tries }) => tries;

/** `describe` gives the fault for the subject's service. */
const withFault = (describe, options) => async (trial) => {
  trial.traffic.fail(describe(trial.subject.service));
  return { result: await trial.run(options) };
};

/** The usual time-out is long enough that a healthy call on a busy machine does not meet it too. */
const impatientIn = (describe) => (trial) =>
  withFault(describe, { env: { PITCREW_NETWORK_TIMEOUT: trial.subject.service.shortTimeout ?? '4' } })(trial);

const cancelledIn = (describe) => async (trial) => {
  const cancel = new AbortController();
  const running = withFault(describe, { signal: cancel.signal })(trial);
  const ended = running.then(() => true);
  while (trial.brokenCalls() === 0 && !(await Promise.race([ended, sleep(20)])));
  cancel.abort();
  return running;
};

/** For the faults that each service has its own form of. */
const asTheServiceDoes = (form) => async (trial) => {
  const { job, ...changes } = trial.subject.service[form](trial);
  const result = await trial.run(job);
  changes.expectMet?.();
  return { ...changes, result };
};

const stalledDownload = ({ download, midway }) => ({ on: download, stallAfter: midway });
const stalledUpload = ({ upload }) => ({ on: upload, stallAfter: 0 });
const download = { needs: 'download', warm: true, tries: allTries };
const upload = { needs: 'upload', touchesStore: true, tries: allTries };
const cancelled = { cancels: true, cause: /The step was cancelled/, tries: () => 1 };

export const FAULTS = [
  { name: 'a stalled download', ...download, cause: SILENT, run: impatientIn(stalledDownload) },
  { name: 'a stalled upload', ...upload, touchesStore: false, cause: SILENT, run: impatientIn(stalledUpload) },
  {
    name: 'a cut-off download',
    ...download,
    cause: BROKEN,
    run: withFault(({ download, midway }) => ({ on: download, cutAfter: midway })),
  },
  {
    name: 'a cut-off upload',
    ...upload,
    cause: BROKEN,
    run: withFault(({ upload, midway, hasNoBody }) => ({ on: upload, cutUploadAfter: midway, drop: hasNoBody })),
  },
  { name: 'the service is down', cause: BROKEN, tries: allTries, run: withFault(({ on }) => ({ on, drop: true })) },
  {
    name: '500',
    cause: /\b500\b/,
    tries: allTries,
    run: withFault(({ on }) => ({ on, status: 500, headers: { 'retry-after': '0' } })),
  },
  {
    name: '429 for an hour',
    cause: /\b429\b|rate limit/,
    tries: ({ ignoresRetryAfter, tries }) => (ignoresRetryAfter ? tries : 1),
    run: withFault(({ on }) => ({ on, status: 429, headers: { 'retry-after': '3600' } })),
  },
  { name: 'read-only', needs: 'store', run: asTheServiceDoes('readOnly') },
  { name: 'the quota is used up', needs: 'quota', run: asTheServiceDoes('full') },
  {
    name: 'the answer to a write is lost',
    needs: 'store',
    passes: true,
    notSaid: /not saved|not stored/,
    stores: true,
    tries: () => 1,
    run: withFault(({ commit }) => ({ on: commit, cutAfter: 0, times: 1 })),
  },
  ...['temp', 'workspace'].map((folder) => ({
    name: `the disk of the ${folder} folder is full`,
    needs: folder,
    warm: true,
    tool: canFillDisks,
    cause: NO_SPACE,
    run: async (trial) => ({ result: await trial.run({ full: folder }) }),
  })),
  { name: 'cancelled in a download', ...download, ...cancelled, run: cancelledIn(stalledDownload) },
  { name: 'cancelled in an upload', ...upload, ...cancelled, run: cancelledIn(stalledUpload) },
  {
    name: 'another job takes the key first',
    needs: 'store',
    stores: true,
    touchesStore: true,
    async run(trial) {
      // The worst order: the job has looked and decided to write, and then the other does all its work.
      const { service, expectRight, losesWith } = trial.subject;
      let rival;
      const hold = () => Promise.allSettled([(rival = trial.run({ machine: 'rival' }))]);
      trial.traffic.fail({ on: service.claim ?? service.commit, times: 1, hold });
      const result = await trial.run();
      expect(rival).toBeDefined();
      expectRight(trial, await rival);
      return { result, passes: !losesWith, cause: losesWith };
    },
  },
];
