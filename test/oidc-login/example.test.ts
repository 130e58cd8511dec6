import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { project } from '../cli/support.ts';
import { root } from '../support/index.ts';
import { OFFLINE } from './support.ts';
import { ROLE } from './trust.ts';

const read = (file) => readFileSync(path.join(root, file), 'utf8');

test("the example runs under the command, against the trust policy on the action's page", async () => {
  const policy = /```json\n(.*?)```/s.exec(read('actions/oidc-login/aws/README.md'))[1];
  const trustFor = (repository) => ({
    aws: { roles: { [ROLE]: { trustPolicy: JSON.parse(policy.replace('acme@11/app@22', repository)) } } },
  });
  const { pitcrew } = await project({
    'deploy.yml': read('examples/deploy-to-aws.yml'),
    'deploy.sh': '#!/bin/sh\ngrep -c credential_process "$AWS_SHARED_CREDENTIALS_FILE"',
    'ours.json': trustFor('local/project'),
    'theirs.json': trustFor('acme/app'),
  });
  const run = (trust) => pitcrew(`run deploy.yml --ref main --trust ${trust}`, { env: OFFLINE });

  const allowed = await run('ours.json');
  expect(allowed).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Using a local mock in place of https://sts.eu-west-1.amazonaws.com.'),
  });
  expect(await run('theirs.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('sub: repo:local/project:ref:refs/heads/main'),
  });
});
