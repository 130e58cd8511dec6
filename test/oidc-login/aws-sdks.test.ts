// Each SDK parses AWS's files in its own way. Terraform has the Go SDK's.
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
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

  const OTHER = {
    '.aws/config': '[profile other]\noutput = table\ns3 =\n  addressing_style = path\n',
    '.aws/credentials': '[other]\naws_access_key_id = OTHER\naws_secret_access_key = s\n',
  };
  const prepare = ({ home }) => writeFiles(home, OTHER);
  const STALE = { AWS_ACCESS_KEY_ID: 'STALE', AWS_SECRET_ACCESS_KEY: 's', AWS_SESSION_TOKEN: 't' };

  test.each([
    [{}, { AWS_PROFILE: 'other', ...STALE }],
    [{}, { AWS_PROFILE: 'missing' }],
    [{ refresh: true }, { AWS_DEFAULT_PROFILE: 'other', AWS_ACCESS_KEY: 'OLD-NAME', AWS_SECRET_KEY: 's' }],
    [{ 'aws-profile': 'ci' }, { AWS_PROFILE: 'ci', ...STALE }],
  ])("all use the login %j, although the job's env has %j", async (inputs, env) => {
    const box = await cloudSandbox();
    passed(await box.runSteps([loginStep('aws', inputs), ...keyIdSteps], { prepare, job: { env } }));
    expect(box.read('ids')).toBe(`${box.clouds.aws.sessions[0].accessKeyId}\n`.repeat(keyIdSteps.length));
  });

  test('the profile that was selected keeps its own login, lends its other settings, and is selected again', async () => {
    const box = await cloudSandbox({ env: { AWS_PROFILE: 'other' } });
    const run = `import boto3, json
ours = boto3.Session()
got = [ours.get_credentials().access_key, ours.client("s3").meta.config.s3]
json.dump(got + [boto3.Session(profile_name="other").get_credentials().access_key], open("got", "w"))`;
    const steps = [loginStep('aws'), loginStep('aws', { refresh: true }), { shell: `${python.bin}/python {0}`, run }];
    const result = passed(await box.runSteps(steps, { prepare }));
    const { accessKeyId } = box.clouds.aws.sessions[1];
    expect(JSON.parse(box.read('got'))).toEqual([accessKeyId, { addressing_style: 'path' }, 'OTHER']);
    expect(messages(result, 'notice')).toEqual([expect.stringContaining('replaces your own AWS_PROFILE.')]);
    expect(result.env.AWS_PROFILE).toBe('other');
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
