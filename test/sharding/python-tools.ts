import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { unpackDebian } from '../support/debian.ts';
import { provideTool, pythonTool } from '../support/tools.ts';

/** coverage.py 7.6.1 numbers the branches in its LCOV by what has run, so the LCOV of shards cannot be merged. */
export const pythonCallers = () =>
  pythonTool('python-callers', [
    'pytest==8.3.5',
    'pytest-cov==5.0.0',
    'coverage==7.6.1',
    'tox==4.71.1',
    'nox==2026.12.24',
    'django==5.2.20',
  ]);

export const oldPytest = () => pythonTool('old-pytest', ['pytest==6.2.5']);

const RUBY_PACKAGES = ['ruby-rspec', 'ruby-simplecov', 'ruby'];

/** Debian's Ruby looks for its libraries below /usr, so a script tells it where they are. */
export async function rspec() {
  const folder = await provideTool('rspec', RUBY_PACKAGES, async (root) => {
    await unpackDebian(root, 'bookworm', RUBY_PACKAGES, { withDependencies: true });
    const lib = path.join(root, 'usr/lib');
    const arch = readdirSync(lib).find((name) => name.endsWith('-linux-gnu'));
    const gems = ['all', '3.1.0'].map((name) => `${root}/usr/share/rubygems-integration/${name}`);
    const script = [
      '#!/bin/sh',
      `export RUBYLIB="${lib}/ruby/vendor_ruby:${lib}/ruby/3.1.0:${lib}/${arch}/ruby/3.1.0"`,
      `export GEM_PATH="${gems.join(':')}:${lib}/ruby/gems/3.1.0"`,
      `export LD_LIBRARY_PATH="${lib}/${arch}"`,
      `exec "${root}/usr/bin/ruby3.1" "${root}/usr/bin/rspec" "$@"`,
    ];
    mkdirSync(path.join(root, 'launcher'));
    writeFileSync(path.join(root, 'launcher/rspec'), script.join('\n'), { mode: 0o755 });
  });
  return folder && { folder, bin: path.join(folder, 'launcher') };
}
