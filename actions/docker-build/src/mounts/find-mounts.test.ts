import { expect, test } from '@jest/globals';
import { findMounts } from './find-mounts.ts';

test.each([
  ['--mount=type=cache,target=/a//b/ make', [{ id: '/a/b', ownership: {}, hasBase: false }]],
  ['--network=none   --mount=type=bind,target=/s --mount=dst=.cache,type=cache,ro x', [{ id: '.cache' }]],
  ['--mount=type=cache,id="a b",target=/t,uid=1,mode=0700 x', [{ id: 'a b', ownership: { uid: '1', mode: '0700' } }]],
  ['--mount=type=cache,id=apt-$UNSET${UNSET}${UNSET:-default}${UNSET:+x},target=/t x', [{ id: 'apt-default' }]],
  ['--mount=type=cache,from=seed,target=/t x', [{ hasBase: true }]],
  ['--mount=type=cache,target=/t <<EOF (make...)', [{ id: '/t' }]],
  ['echo --mount=type=cache,target=/t', []],
])('RUN %s', (line, mounts) => {
  expect(findMounts(`[linux/arm64 build  2/10] RUN ${line}`)).toMatchObject(mounts);
});

test('the owner is part of what a mount is, and the place where it is mounted is not', () => {
  const hash = (options) => findMounts(`[1/1] RUN --mount=type=cache,id=a,${options} x`)[0].hash;
  expect(hash('target=/a,sharing=locked')).toBe(hash('target=/b'));
  expect(hash('target=/a,uid=0')).not.toBe(hash('target=/a'));
});
