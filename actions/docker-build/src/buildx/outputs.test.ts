import { expect, test } from '@jest/globals';
import { refusalOf } from './needs.ts';
import { trimOptions } from './options.ts';
import { destinationsFor, withGzipForced } from './outputs.ts';

const LISTS = ['tags', 'outputs', 'platforms', 'attests', 'annotations', 'allow', 'build-args', 'cache-to'];
const settings = (given) => ({ ...Object.fromEntries(LISTS.map((name) => [name, []])), ...given });

test.each([
  [{ platforms: ['linux/amd64', 'linux/arm64'] }, 'build for several platforms'],
  [{ 'build-args': ['BUILDKIT_MULTI_PLATFORM=1'] }, 'build for several platforms'],
  [{ sbom: 'true' }, 'add attestations'],
  [{ provenance: 'mode=max' }, 'add attestations'],
  [{ annotations: ['manifest,index:a=b'] }, 'annotate an index'],
  [{ outputs: ['type=oci,dest=a'] }, 'write an image to a file'],
  [{ outputs: ['type=docker,dest=a'] }, 'write an image to a file'],
  [{ outputs: ['type=image,name=a,push-by-digest=true'] }, 'push by digest'],
  [{ 'cache-to': ['user/app:cache'] }, 'export a cache'],
  [{ allow: ['security.insecure'] }, 'allow security.insecure'],
  [{ provenance: 'false', 'cache-to': ['type=inline'], annotations: ['manifest:a=index:b'], load: true }, undefined],
])('the classic store refuses %j as it cannot %s', (given, reason) => {
  expect(refusalOf({ exportsCache: false }, settings(given))).toBe(reason);
  expect(refusalOf({ exportsCache: true }, settings(given))).toBe(reason === 'push by digest' ? reason : undefined);
});

test.each([
  [{}, ['type=docker']],
  [{ tags: ['a'], outputs: ['type=image,compression=zstd'] }, ['type=docker,name=a']],
  [{ tags: ['a'], push: true }, ['type=image,push=true,oci-mediatypes=false,name=a', 'type=docker,name=a']],
  [{ tags: ['a'], outputs: ['out'] }, ['type=local,dest=out']],
])("in the engine's place, %j becomes %j", (given, outputs) => {
  expect(destinationsFor(settings(given), { imitatesEngine: true }).outputs).toEqual(outputs);
});

test('gzip is forced on images that ask for nothing else', () => {
  const given = settings({ load: true, outputs: ['out', 'type=oci,dest=a,compression=zstd'] });
  expect(withGzipForced(given).outputs).toEqual([...given.outputs, 'type=docker,force-compression=true']);
});

test('spaces around commas go, except in quotes', () => {
  expect(trimOptions('type=gha , scope=a,\t"url=b, c"')).toBe('type=gha,scope=a,"url=b, c"');
});
