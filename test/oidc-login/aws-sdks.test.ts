// Each SDK parses AWS's files in its own way. Terraform has the Go SDK's.
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { describeWith, messages, passed, root } from '../support/index.ts';
import { SLOW } from '../support/tiers.ts';
import { cloudSandbox, loginStep, nodeStep, serve } from './support.ts';
import { goSdk, javaSdk, nodeSdks, pythonClients } from './tools.ts';

const [go, python, node] = [await goSdk(), await pythonClients(), await nodeSdks()];
const java = SLOW && (await javaSdk());

const pod = { AccessKeyId: 'POD', SecretAccessKey: 's', Token: 't', Expiration: '2099-01-01T00:00:00Z' };
const podAgent = await serve(createServer((_, response) => response.end(JSON.stringify(pod))));

describeWith(
  go,
  python,
  node,
)("AWS's SDKs", () => {
  const keyIdSteps = [
    { run: `${go}/key-id >> ids` },
    { run: `${python?.bin}/python -c 'import boto3; print(boto3.Session().get_credentials().access_key)' >> ids` },
    nodeStep(
      node,
      `const { accessKeyId } = await require('@aws-sdk/credential-provider-node').defaultProvider()();
      require('fs').appendFileSync('ids', accessKeyId + '\\n');`,
    ),
    ...(java ? [{ run: `java -cp '${java}/*:${java}' KeyId >> ids` }] : []),
  ];

  test.each([
    [{ refresh: true }, {}],
    [{ 'aws-profile': 'ci' }, { AWS_PROFILE: 'ci' }],
    [{ 'aws-profile': 'ci', refresh: true }, { AWS_PROFILE: 'ci' }],
  ])("all use the login %j, and not the pod's identity", async (inputs, env) => {
    const box = await cloudSandbox({ env: { AWS_CONTAINER_CREDENTIALS_FULL_URI: `http://${podAgent}/` } });
    // The action's folder is part of `credential_process`.
    const repositoryFolder = path.join(box.directory, "it's a $folder");
    for (const part of ['actions/oidc-login/aws', 'packages/vendor/dist', 'packages/toolkit/dist', 'package.json']) {
      cpSync(path.join(root, part), path.join(repositoryFolder, part), { recursive: true });
    }
    const steps = keyIdSteps.map((step) => ({ ...step, env: { ...step.env, ...env } }));
    passed(await box.runSteps([loginStep('aws', inputs), ...steps], { repositoryFolder }));
    expect(box.read('ids')).toBe(`${box.clouds.aws.sessions[0].accessKeyId}\n`.repeat(steps.length));
  });

  test('a profile that a later step adds to the config file is found, and one in a hidden file is explained', async () => {
    const box = await cloudSandbox({ path: [python.bin] });
    const result = await box.runSteps([
      loginStep('aws', { 'aws-profile': 'ci' }),
      { run: 'printf "[profile later]\\nregion = us-west-1\\n" >> ~/.aws/config; touch ~/.aws/credentials' },
      { run: 'for name in later ci; do aws configure get region --profile $name; done > regions' },
    ]);
    expect(messages(passed(result), 'warning')).toEqual([expect.stringMatching(/credentials was changed after/)]);
    expect(box.read('regions')).toBe('us-west-1\neu-west-1\n');
  });
});
