import path from 'node:path';
import { expect, test } from '@jest/globals';
import { readInputs } from '@pitcrew/toolkit';
import { workspaceWith } from '../../../test/support/readers.ts';
import { inputs } from './interface.ts';
import { lockFlags } from './managers/uv.ts';
import { readProject } from './project.ts';
import { findSources } from './sources.ts';

const read = (given) => readProject({ ...readInputs(inputs, {}), ...given });

test("a member of a uv workspace is installed from the workspace's lockfile, and a mere neighbour is not", () => {
  const entry = (name) => `[[package]]\nname = "${name}"\nversion = "1"\nsource = { editable = "libs/${name}" }\n`;
  const root = workspaceWith({
    'uv.lock': `[manifest]\nmembers = [\n    "member",\n]\n\n${entry('member')}\n${entry('neighbour')}`,
    'libs/member/pyproject.toml': '[project]',
    'libs/neighbour/pyproject.toml': '[project]',
  });
  const member = { 'working-directory': 'libs/member' };
  expect(read(member)).toMatchObject({ manager: 'uv', root });
  expect(findSources(read(member), []).files).toContain(path.join(root, 'libs/neighbour/pyproject.toml'));
  for (const given of [{ 'working-directory': 'libs/neighbour' }, { ...member, 'package-manager': 'pip' }]) {
    expect(read(given)).toMatchObject({ manager: 'pip', directory: path.join(root, given['working-directory']) });
  }
});

test('the archives in a --find-links folder shape the environment', () => {
  const files = { 'dist/a-1-py3-none-any.whl': '', 'ci/wheels/b-1.tar.gz': '' };
  const root = workspaceWith({ ...files, 'dist/notes': '', 'ci/r.txt': '-f wheels\n-f https://example.com/\nb==1' });
  const project = read({ requirements: ['ci/r.txt'] });
  expect(findSources(project, [['-r', 'ci/r.txt', '--find-links', 'dist', 'a']]).files.sort()).toEqual(
    Object.keys(files)
      .map((name) => path.join(root, name))
      .sort(),
  );
});

test.each([
  [[], {}, ['--locked']],
  [[], { UV_FROZEN: '0' }, ['--locked']],
  [[], { UV_FROZEN: 'true' }, []],
  [['--locked'], {}, []],
  [['--frozen'], {}, []],
])('uv sync with %j and %j also gets %j', (args, env, flags) => {
  expect(lockFlags(args, env)).toEqual(flags);
});
