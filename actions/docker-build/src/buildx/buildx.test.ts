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

const A = 'ghcr.io/o/app:1';
test.each([
  [`failed to push ${A}: EOF`, ['app:latest']],
  ['failed to push third:1: EOF', ['app:latest', A]],
  ['context canceled', ['app:latest']],
  [undefined, ['app:latest', A]],
])('after an export that ended with %j, %j are known to be pushed', (error, names) => {
  const progress = new Progress();
  const status = (name) => ({ vertex: 'a', id: `pushing manifest for ${name}@sha256:1`, completed });
  progress.update({
    vertexes: [{ digest: 'a', name: 'exporting to image', started, completed, error }],
    statuses: ['docker.io/library/app:latest', A].map(status),
  });
  expect([...findPushed(progress).keys()]).toEqual(names);
});

test.each([
  [{ tags: ['a', 'b'], push: true, load: true }, ['type=image,push=true,name=b', 'type=docker,"name=a,b"']],
  [{ tags: ['a'], outputs: ['type=registry', 'out'] }, ['type=image,push=false,name=a', 'type=local,dest=out']],
  [{ outputs: ['type=image,"name=a,b,c",push=true'] }, ['type=image,"name=b,c",push=true']],
  [
    { outputs: ['type=registry,name=docker.io/library/a', 'type=image,name=b,compression=zstd'], push: true },
    ['type=image,name=docker.io/library/a,push=false', 'type=image,name=b,compression=zstd,push=true'],
  ],
])('a second try of %j does all but push a again', (given, outputs) => {
  const none = { tags: [], push: false, load: false, outputs: [] };
  expect(withoutPushed({ ...none, ...given }, new Map([['a:latest', 'sha256:1']]))).toEqual({ ...none, outputs });
});
