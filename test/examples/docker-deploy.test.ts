import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '@pitcrew/local/testing';
import { expect, test } from '@jest/globals';
import { describeEngine } from '../docker-build/project.ts';
import { OFFLINE } from '../oidc-login/support.ts';
import { JOB, ROLE, SUBJECT, trust } from '../oidc-login/trust.ts';
import { passed, sandbox } from '../support/index.ts';

// In place of ECR and Lambda, which have no mock.
const AWS = `#!/bin/sh
test -n "$AWS_SESSION_TOKEN" || exit 1
echo "$@" >> "$(dirname "$0")/calls"
echo password
`;

describeEngine('docker-deploy.yml', {}, (engine) => {
  test('builds on a pull request, and on main logs in, pushes and deploys that digest', async () => {
    const policies = JSON.stringify(trust()).replaceAll(SUBJECT, 'repo:acme/app:environment:production');
    const box = await sandbox({ trust: JSON.parse(policies) });
    const bin = path.join(box.directory, 'bin');
    writeFiles(bin, { aws: AWS, calls: '' });
    const calls = () => readFileSync(path.join(bin, 'calls'), 'utf8');
    const registry = await engine().startRegistry();
    const run = async (event) =>
      passed(
        await box.runWorkflow('examples/docker-deploy.yml', {
          files: { Dockerfile: 'FROM scratch\nCOPY app /\n', app: 'app' },
          github: { ...JOB.github, event_name: event },
          vars: { AWS_ROLE: ROLE, AWS_REGION: 'eu-west-1', IMAGE: `${registry}/app`, FUNCTION: 'app' },
          env: { ...OFFLINE, ...engine().job.env },
          path: [bin, ...engine().job.path],
        }),
      );

    await run('pull_request');
    expect([calls(), box.services.cache.entries().length > 0]).toEqual(['', true]);

    await run('push');
    const digest = /^lambda update-function-code --function-name app --image-uri \S+\/app@(\S+)/m.exec(calls())?.[1];
    const accept = 'application/vnd.oci.image.manifest.v1+json, application/vnd.docker.distribution.manifest.v2+json';
    const manifest = await fetch(`http://${registry}/v2/app/manifests/${digest}`, { headers: { accept } });
    expect((await manifest.json()).layers).toHaveLength(1);
  });
});
