import path from 'node:path';
import { writeFiles } from '@pitcrew/local/testing';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Repository } from '../support/git-repository.ts';
import { basic, serveGit } from '../support/git-server.ts';
import { describeWith, messages, sandbox } from '../support/index.ts';

// Debian 11's git, in the one way that matters here: it reads no settings from the environment.
const OLD_GIT = `#!/bin/sh
[ "$1" = --version ] && exec echo git version 2.30.2
unset GIT_CONFIG_COUNT
PATH=\${PATH#*old-git:} exec git "$@"
`;

describeWith(process.platform !== 'win32')('with a git older than 2.31', () => {
  let box, http, oldGit;
  beforeAll(async () => {
    box = await sandbox({ shared: true });
    const server = path.join(box.directory, 'server');
    for (const name of ['public', 'private', 'private-too']) new Repository(path.join(server, 'acme', name)).commit();
    http = await serveGit(server, ({ path, authorization }) =>
      path.includes('private') && authorization.join() !== basic('sesame') ? 401 : undefined,
    );
    oldGit = path.join(box.directory, 'old-git');
    writeFiles(oldGit, { git: OLD_GIT });
  });
  afterAll(() => http.close());

  async function pin(names, { token = 'sesame', ...options }) {
    const steps = names.map((name) => `    - uses: acme/${name}@main\n`).join('');
    const result = await box.runAction('actions/pin', {
      with: { mode: 'fix', token },
      files: { '.github/workflows/ci.yml': `on: push\njobs:\n  j:\n    steps:\n${steps}` },
      github: { server_url: http.url },
      ...options,
    });
    return [result.outcome, messages(result, 'warning')];
  }

  test('a failure names its version, once', async () => {
    const advice = expect.stringContaining('has git 2.30.2, and 2.31 or newer is needed');
    expect(await pin(['private', 'private-too'], { path: [oldGit] })).toEqual(['failure', [advice]]);
  });

  test('what it can do works without a word', async () => {
    expect(await pin(['public'], { path: [oldGit] })).toEqual(['success', []]);
  });

  test('a newer one is not blamed', async () => {
    expect(await pin(['private'], {})).toEqual(['success', []]);
    expect(await pin(['private'], { token: 'wrong' })).toEqual(['failure', []]);
  });
});
