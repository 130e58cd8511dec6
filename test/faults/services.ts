// How each service is broken: which of its operations a fault hits, and how it is read-only or full.
//
//   on                all of its operations
//   download, upload  those that carry the data, which are cut at `midway` bytes
//   claim, commit     the first and the last of a write
//   tries             how often its client sends a request
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { listen } from '../../packages/local/src/services/http/server.ts';
import { serveGit } from '../support/git-server.ts';

export const PAYLOAD_BYTES = 300_000;

const blobs = { download: 'blob.download', upload: 'blob.upload' };

export const cache = {
  ...blobs,
  on: 'cache',
  claim: 'cache.reserve',
  commit: 'cache.finalize',
  midway: PAYLOAD_BYTES / 3,
  tries: 3,
  readOnly(trial) {
    trial.services.cache.deny.write = 'the budget is spent';
    return { cause: /the budget is spent/ };
  },
  // GitHub takes the entry, and evicts.
  full({ services, traffic }) {
    services.cache.quotaBytes = 1;
    return { expectMet: () => expect(traffic.calls('cache.finalize')).not.toEqual([]) };
  },
};

/** S3 has no reservation: the upload itself takes the name. */
export const bucket = {
  ...cache,
  claim: 'blob.upload',
  commit: 'blob.upload',
  readOnly(trial) {
    trial.traffic.fail({ on: 'blob.upload', status: 403 });
    return { cause: /needs s3:PutObject/ };
  },
  full(trial) {
    trial.traffic.fail({ on: 'blob.upload', status: 507 });
    return { cause: /it is full/ };
  },
};

/** The plan and the results are blobs too, so the download that is broken is the look-up's. */
export const timings = { ...cache, download: 'cache.lookup', midway: 10 };

const refusingArtifacts = (message) => (trial) => {
  trial.traffic.fail({ on: 'artifact.create', status: 403, message });
  return { cause: new RegExp(`${message}|quota`) };
};

export const artifacts = {
  ...blobs,
  on: 'artifact',
  claim: 'artifact.create',
  commit: 'artifact.finalize',
  midway: 10,
  tries: 5,
  // A call gets eight times this, which must end before the library gives up.
  shortTimeout: '1',
  env: {
    PITCREW_NETWORK_TIMEOUT: '4',
    NODE_OPTIONS: `--import=${new URL('../support/quick-retries.js', import.meta.url).href}`,
  },
  readOnly: refusingArtifacts('writing is denied'),
  full: refusingArtifacts('insufficient usage to create artifact'),
};

/** The REST API, for an action that reads with one operation and writes with another. */
export const api = (read, write, permission) => ({
  on: 'github',
  download: `github.${read}`,
  upload: `github.${write}`,
  commit: `github.${write}`,
  midway: 1,
  tries: 3,
  hasNoBody: write?.endsWith('delete'),
  readOnly: ({ job }) => ({
    job: { permissions: { ...job.permissions, [permission]: 'read' } },
    cause: new RegExp(`"${permission}: write"`),
  }),
  full({ services }) {
    services.github.rateLimit.allow(0);
    return { cause: /rate limit/ };
  },
});

/** A token service, with the operation that takes the ID token and the last one of a login. */
export const tokens = (on, upload, download = upload) => ({ on, upload, download, midway: 10, tries: 6 });

export const git = {
  on: 'git',
  download: 'git.fetch',
  upload: 'git.push',
  commit: 'git.push',
  midway: 10,
  // curl sends a request once more when a connection that it had kept open breaks.
  tries: 6,
  ignoresRetryAfter: true,
  readOnly(trial) {
    trial.refusesPushes = true;
    return { cause: /"contents: write"/ };
  },
  full({ directory }) {
    const hook = '#!/bin/sh\necho "error: Repository is above its size quota." >&2; exit 1';
    writeFiles(path.join(directory, 'server/local/project/.git'), { 'hooks/pre-receive': hook });
    return { cause: /above its size quota/ };
  },
};

/** Serves the repositories in the trial's folder `server`, behind the same faults as the other services. */
export async function startGitServer(trial) {
  const refusal = (request) => trial.refusesPushes && request.path.includes('git-receive-pack') && 403;
  const backend = await serveGit(path.join(trial.directory, 'server'), refusal);
  const front = await listen(trial.traffic);
  trial.onClose(() => (backend.close(), front.close()));

  const route = (operation, method, end) => ({
    operation,
    method,
    path: new RegExp(`${end}$`),
    async handle({ url, headers, body }) {
      const passedOn = Object.entries(headers).filter(([name]) => /^(content-(type|encoding)|git-)/.test(name));
      const options = { method, headers: passedOn, body: method === 'POST' ? await buffer(body) : undefined };
      const reply = await fetch(backend.url + url.pathname + url.search, options);
      const type = reply.headers.get('content-type') ?? 'text/plain';
      return { status: reply.status, headers: { 'content-type': type }, body: [await buffer(reply.body)] };
    },
  });
  front.add([
    route('git.refs', 'GET', 'info/refs'),
    route('git.fetch', 'POST', 'git-upload-pack'),
    route('git.push', 'POST', 'git-receive-pack'),
  ]);
  return front.url;
}
