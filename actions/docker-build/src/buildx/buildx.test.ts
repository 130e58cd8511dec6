import { expect, test } from '@jest/globals';
import { attestations } from './attestations.ts';
import { BuildLog } from './build-log.ts';
import { Progress } from './progress.ts';
import { findPushed, withoutPushed } from './pushes.ts';

const [started, completed] = ['2026-01-01T00:00:00Z', '2026-01-01T00:00:02Z'];

test('the log has whole lines, also when a character is cut in two', () => {
  const lines = [];
  const buildLog = new BuildLog((line) => lines.push(line));
  const step = { digest: 'a', name: '[1/1] RUN make', started };
  buildLog.show({ vertexes: [step, { digest: 'b', name: '[internal] load .dockerignore', started, completed }] });
  for (const byte of Buffer.from('één\r\n1%\r2%'))
    buildLog.show({ logs: [{ vertex: 'a', data: Buffer.of(byte).toString('base64') }] });
  buildLog.show({ vertexes: [{ ...step, completed }] });
  expect(lines).toEqual(['#1 [1/1] RUN make', '#1 één', '#1 1%', '#1 2%', '#1 DONE 2.0 s']);
});

test.each([
  [{}, {}, ['type=provenance,mode=max,builder-id=URL']],
  [{}, { isPrivate: true }, ['type=provenance,mode=min,inline-only=true,builder-id=URL']],
  [{ sbom: 'true' }, { byDefault: false }, ['type=sbom,disabled=false']],
  [{ provenance: 'false', attests: ['type=provenance,mode=max'] }, {}, ['type=provenance,disabled=true']],
  [{ attests: ['type=provenance,builder-id=own'] }, {}, ['type=provenance,builder-id=own']],
])('the attestations for %j and %j', (settings, origin, expected) => {
  expect(attestations({ attests: [], ...settings }, { runUrl: 'URL', byDefault: true, ...origin })).toEqual(expected);
});

test.each([
  ['failed to push ghcr.io/o/app:1: EOF', { push: true, tags: ['ghcr.io/o/app:1'], outputs: ['type=registry', 'out'] }],
  ['context canceled', { push: true, tags: ['app', 'ghcr.io/o/app:1'] }],
  [undefined, { push: false, tags: ['app', 'ghcr.io/o/app:1'], outputs: ['out'] }],
])('after an export that ended with %j, only what is not known to be pushed is pushed', (error, expected) => {
  const progress = new Progress();
  const status = (name) => ({ vertex: 'a', id: `pushing manifest for ${name}@sha256:1`, completed });
  progress.update({
    vertexes: [{ digest: 'a', name: 'exporting to image', started, completed, error }],
    statuses: ['docker.io/library/app:latest', 'ghcr.io/o/app:1'].map(status),
  });
  const settings = { push: true, tags: ['app', 'ghcr.io/o/app:1'], outputs: ['type=registry', 'out'] };
  expect(withoutPushed(settings, findPushed(progress))).toMatchObject(expected);
});
