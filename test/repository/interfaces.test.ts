import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { readAction } from '@pitcrew/local/runner';
import { findActions } from '../../scripts/lib/repository.ts';

describe.each(findActions())('actions/$name', ({ directory, manifest }) => {
  test('is described in full, and has the scripts that it names', () => {
    const described = [manifest, ...Object.values(manifest.inputs ?? {}), ...Object.values(manifest.outputs ?? {})];
    expect(described.filter(({ description }) => !description)).toEqual([]);
    const scripts = Object.values(readAction(directory).scripts ?? {}).filter(Boolean);
    expect(scripts.filter((script) => !existsSync(path.join(directory, script)))).toEqual([]);
  });

  if (manifest.runs.using === 'composite') return;
  const code = () => import(path.join(directory, 'src/interface.ts'));

  test('reads the inputs that action.yml declares, with the same defaults', async () => {
    // Only the runner can evaluate an expression, so such a default has no twin in the code.
    const literal = (value) => (String(value ?? '').includes('${{') ? '' : String(value ?? '').trim());
    const declared = Object.entries(manifest.inputs ?? {}).map(([name, input]) => [name, literal(input.default)]);
    const read = Object.entries((await code()).inputs).map(([name, { traits }]) => [name, literal(traits.default)]);
    expect(Object.fromEntries(read)).toEqual(Object.fromEntries(declared));
    expect(manifest.runs.using).toBe('node24');
  });

  test('sets the outputs that action.yml declares', async () => {
    const names = (await code()).outputs?.names ?? [];
    expect(names.toSorted()).toEqual(Object.keys(manifest.outputs ?? {}).sort());
    // Once where it is declared, and at least once where it is set.
    const bundle = readFileSync(path.join(directory, manifest.runs.main), 'utf8');
    expect(names.filter((name) => bundle.split(name).length < 3)).toEqual([]);
  });
});
