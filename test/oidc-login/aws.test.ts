import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { partitionOf, stsEndpoint } from '@pitcrew/toolkit/aws';
import { describeWith, exec, messages, passed } from '../support/index.ts';
import { startMoto } from '../support/moto.ts';
import { ODD_TEXT } from '../support/odd-text.ts';
import { slowTest } from '../support/tiers.ts';
import { cloudSandbox, errorOf, keepVariables, loginStep, nodeStep, OFFLINE, serve, variablesIn } from './support.ts';
import { nodeSdks, pythonClients } from './tools.ts';
import { CHAINED_ROLE, ROLE } from './trust.ts';

const [python, sdks] = [await pythonClients(), await nodeSdks()];
const SESSION = 'arn:aws:sts::123456789012:assumed-role/deploy/GitHubActions';
const CHAINED_SESSION = 'arn:aws:sts::210987654321:assumed-role/release/GitHubActions';

const runPython = (script, ...args) =>
  exec(`${python.bin}/python`, ['-c', script, ...args], { env: { PATH: process.env.PATH, ...OFFLINE } });
const chain = (inputs, step) =>
  loginStep('aws', { 'role-to-assume': CHAINED_ROLE, 'role-chaining': true, ...inputs }, step);
const whoAmI = (endpoint, flags = '') => ({
  run: `aws sts get-caller-identity --endpoint-url ${endpoint} --query Arn --output text ${flags} >> who`,
});
const inHome = (files) => ({ prepare: ({ home }) => writeFiles(home, files) });

describeWith(python)('with moto as STS', () => {
  let moto, url;
  beforeAll(async () => {
    moto = await startMoto(python, OFFLINE);
    url = moto.url;
    await runPython(
      `import boto3, json, sys
iam = boto3.client("iam", endpoint_url=sys.argv[1], region_name="us-east-1", aws_access_key_id="x", aws_secret_access_key="x")
policy = lambda **more: json.dumps({"Version": "2012-10-17", "Statement": [{"Effect": "Allow", "Action": "sts:*", **more}]})
for name in ["deploy", "release"]:
    iam.create_role(RoleName=name, AssumeRolePolicyDocument=policy(Principal={"AWS": "*"}))
    iam.put_role_policy(RoleName=name, PolicyName="sts", PolicyDocument=policy(Resource="*"))`,
      url,
    );
  });
  afterAll(() => moto.stop());

  test('the CLI uses the login and a chained one, whose signature moto checks', async () => {
    // From its second request on, moto checks signatures.
    await fetch(`${url}/moto-api/reset-auth`, { method: 'POST', body: '1', headers: { 'content-type': 'text/plain' } });
    const box = await cloudSandbox({ path: [python.bin] });
    const release = {
      'sts-endpoint': url,
      'role-to-assume': ROLE.replace('deploy', 'release'),
      'custom-tags': '{"Team": "é w/b"}',
    };
    const result = await box.runSteps([
      loginStep('aws', { 'sts-endpoint': url }),
      whoAmI(url),
      chain(release, { env: { AWS_SECRET_ACCESS_KEY: 'not-the-key' }, 'continue-on-error': true }),
      chain(release),
      whoAmI(url),
    ]);
    expect(messages(passed(result), 'error')).toEqual([expect.stringContaining('SignatureDoesNotMatch')]);
    expect(box.read('who')).toBe(`${SESSION}\n${SESSION.replace('deploy', 'release')}\n`);
  });
});

describeWith(python)('with botocore and the CLI', () => {
  slowTest("the default endpoint and the partition of every region are botocore's", async () => {
    // Only botocore's rule engine runs: there is no client, and so no request.
    const script = `import json, botocore.session
from botocore.endpoint_provider import EndpointProvider
loader = botocore.session.get_session().get_component("data_loader")
partitions = loader.load_data("partitions")
rules = EndpointProvider(loader.load_service_model("sts", "endpoint-rule-set-1"), partitions)
print(json.dumps([[region, fips, dual, partition["id"], rules.resolve_endpoint(Region=region, UseFIPS=fips, UseDualStack=dual).url]
  for partition in partitions["partitions"] for region in partition["regions"] if not region.endswith("global")
  for fips in [False, True] for dual in [False, True]]))`;
    const theirs = JSON.parse(await runPython(script));
    const ours = theirs.map(([region, fips, dual]) => {
      const env = { AWS_USE_FIPS_ENDPOINT: `${fips}`, AWS_USE_DUALSTACK_ENDPOINT: `${dual}` };
      return [region, fips, dual, partitionOf(region), stsEndpoint(region, env)];
    });
    expect(ours).toEqual(theirs);
    expect(new Set(theirs.map((row) => row[3])).size).toBe(8);
  });

  slowTest("named profiles join the machine's own, whose files are not touched", async () => {
    const box = await cloudSandbox({ path: [python.bin] });
    const files = {
      '.aws/config':
        '\ufeff[profile mine]\r\nregion = us-east-2\r\n[profile ci]\r\noutput = table\r\nrole_arn = old\r\n',
      '.aws/credentials': '[ci]\naws_access_key_id = old\naws_secret_access_key = old\n',
    };
    expect(errorOf(await box.login('aws', { 'aws-profile': 'ci' }, inHome(files)))).toContain(
      'The profile "ci" exists',
    );

    const endpoint = `${box.clouds.url}/aws`;
    const steps = [
      loginStep('aws', { 'aws-profile': 'ci', 'overwrite-aws-profile': true }),
      loginStep('aws', { 'aws-profile': 'second', 'role-session-name': 'second', refresh: true }),
      whoAmI(endpoint, '--profile ci'),
      whoAmI(endpoint, '--profile second'),
      { run: 'aws configure get mine.region >> who' },
      keepVariables(),
    ];
    const { env } = passed(await box.runSteps(steps, inHome(files)));
    expect(box.read('who')).toBe(`${SESSION}\n${SESSION.replace('GitHubActions', 'second')}\nus-east-2\n`);
    expect(variablesIn(box)).not.toHaveProperty('AWS_ACCESS_KEY_ID');
    expect(box.clouds.aws.sessions).toHaveLength(2);
    expect(readFileSync(env.AWS_CONFIG_FILE, 'utf8')).toBe(files['.aws/config']);
    expect(readFileSync(env.AWS_SHARED_CREDENTIALS_FILE, 'utf8')).toBe(files['.aws/credentials']);
  });
});

describeWith(python)('a post step of an earlier action', () => {
  test('can use the CLI with the earlier login, although a later one has set AWS_PROFILE', async () => {
    const box = await cloudSandbox({ path: [python.bin] });
    const files = {
      'probe/action.yml': 'runs: { using: node24, main: main.cjs, post: post.cjs }',
      'probe/main.cjs': '',
      'probe/post.cjs': `require('child_process').execSync('${whoAmI(`${box.clouds.url}/aws`).run}')`,
    };
    const later = { 'aws-profile': 'ci', 'output-env-credentials': true, 'role-session-name': 'later' };
    passed(await box.runSteps([loginStep('aws'), { uses: './probe' }, loginStep('aws', later)], { files }));
    expect(box.read('who')).toBe(`${SESSION}\n`);
  });
});

describeWith(python, sdks)('past the end of the first credentials', () => {
  /** The credentials of the logins last for a second, and those got after the step `expire` for their full time. */
  async function runPastExpiry(logins) {
    const box = await cloudSandbox({ path: [python.bin] });
    box.clouds.maxLifetimeSeconds = 1;
    const onEvent = ({ step }) => step?.id === 'expire' && (box.clouds.maxLifetimeSeconds = Infinity);
    const sdk = `const { accessKeyId } = await require('@aws-sdk/credential-provider-node').defaultProvider()();
      require('fs').writeFileSync('sdk', accessKeyId);`;
    const steps = [...logins, { id: 'expire', run: 'sleep 1' }, nodeStep(sdks, sdk), whoAmI(`${box.clouds.url}/aws`)];
    return { box, ...(await box.runSteps(steps, { onEvent })) };
  }

  test('a plain login has stopped working', async () => {
    const { box, log } = await runPastExpiry([loginStep('aws')]);
    expect(box.read('sdk')).toBe(box.clouds.aws.sessions[0].accessKeyId);
    expect(log).toContain('(ExpiredToken)');
  });

  test('refresh renews them for the SDK and the CLI, once for both', async () => {
    const { box } = passed(await runPastExpiry([loginStep('aws'), loginStep('aws', { refresh: true })]));
    expect(box.clouds.aws.sessions).toHaveLength(3);
    expect([box.read('sdk'), box.read('who')]).toEqual([box.clouds.aws.sessions[2].accessKeyId, `${SESSION}\n`]);
  });

  test('refresh renews a whole chain', async () => {
    const box = await cloudSandbox({ path: [python.bin] });
    // Credentials for 15 minutes are always due, so each use renews both links.
    const brief = { refresh: true, 'role-duration-seconds': 900 };
    const onEvent = ({ step }) =>
      step?.id === 'chain' && box.clouds.aws.sessions.forEach((session) => (session.expiresAt = new Date(0)));
    passed(
      await box.runSteps([loginStep('aws', brief), chain(brief, { id: 'chain' }), whoAmI(`${box.clouds.url}/aws`)], {
        onEvent,
      }),
    );
    expect(box.read('who')).toBe(`${CHAINED_SESSION}\n`);
  });
});

test('the session gets its name, duration and policies, and the outputs describe it', async () => {
  const box = await cloudSandbox({ env: { AWS_REGION: 'eu-north-1' } });
  const policies = ['arn:aws:iam::aws:policy/ReadOnlyAccess', 'arn:aws:iam::123456789012:policy/own'];
  const inputs = {
    'aws-region': '',
    'role-session-name': 'run@7',
    'role-duration-seconds': 900,
    'inline-session-policy': '{\r\n  "Statement": []\r\n}',
    'managed-session-policies': ` ${policies.join('\r\n\r\n')}\n`,
    'allowed-account-ids': '000000000000, 123456789012',
    'special-characters-workaround': true,
    'output-credentials': true,
  };
  const { outputs } = passed(await box.login('aws', inputs, { after: [keepVariables()] }));
  const { parameters, expiresAt, accessKeyId, sessionToken, arn } = box.clouds.aws.sessions.at(-1);
  expect(parameters).toEqual({
    Action: 'AssumeRoleWithWebIdentity',
    Version: '2011-06-15',
    RoleArn: ROLE,
    RoleSessionName: 'run@7',
    DurationSeconds: '900',
    Policy: '{"Statement":[]}',
    'PolicyArns.member.1.arn': policies[0],
    'PolicyArns.member.2.arn': policies[1],
  });
  expect(outputs).toEqual({
    'aws-account-id': '123456789012',
    'authenticated-arn': arn,
    'expires-at': expiresAt.toISOString(),
    'aws-expiration': expiresAt.toISOString(),
    'aws-access-key-id': accessKeyId,
    'aws-secret-access-key': expect.stringMatching(/^[a-zA-Z\d]{40}$/),
    'aws-session-token': sessionToken,
  });
  expect(variablesIn(box)).toMatchObject({ AWS_SESSION_TOKEN: sessionToken, AWS_DEFAULT_REGION: 'eu-north-1' });
});

test('chaining sends the external id and the tags, and explains a refusal', async () => {
  const box = await cloudSandbox();
  const { Statement } = box.clouds.trust.aws.roles[CHAINED_ROLE].trustPolicy;
  Statement.Condition = { StringEquals: { 'sts:ExternalId': 'agreed' } };
  const inputs = { 'role-external-id': 'agreed', 'custom-tags': '{"Cost": 7}', 'transitive-tag-keys': 'Cost' };
  passed(
    await box.runSteps([loginStep('aws'), chain(inputs)], {
      github: { actor: 'bot[bot]', workflow: `${ODD_TEXT.html}\n${'é'.repeat(300)}` },
    }),
  );
  const { parameters } = box.clouds.aws.sessions[1];
  const keys = Object.keys(parameters).filter((name) => name.endsWith('.Key'));
  const tags = Object.fromEntries(keys.map((name) => [parameters[name], parameters[name.replace('.Key', '.Value')]]));
  expect(tags).toMatchObject({
    GitHub: 'Actions',
    Actor: 'bot_bot_',
    Workflow: '_img src=acted-on___-- _amp__'.padEnd(256, 'é'),
    Branch: 'refs/heads/main',
    EventName: 'push',
    Cost: '7',
  });
  expect(parameters['TransitiveTagKeys.member.1']).toBe('Cost');

  Statement.Action = 'sts:AssumeRole';
  expect(errorOf(await box.runSteps([loginStep('aws'), chain(inputs)]))).toContain('"role-skip-session-tagging: true"');
  passed(
    await box.runSteps([loginStep('aws'), chain({ 'role-external-id': 'agreed', 'role-skip-session-tagging': true })]),
  );
});

describe('with an STS of its own', () => {
  const reply = (arn) => `<R><AccessKeyId>ASIAOWN</AccessKeyId><SecretAccessKey>own-key</SecretAccessKey>
    <SessionToken>own-token</SessionToken><Expiration>2030-01-01T00:00:00Z</Expiration><Arn>${arn}</Arn></R>`;

  test('credentials for an account that is not allowed are not exported', async () => {
    const sts = await serve(createServer((_, response) => response.end(reply(CHAINED_SESSION))));
    const result = await (
      await cloudSandbox()
    ).login('aws', { 'sts-endpoint': `http://${sts}`, 'allowed-account-ids': '123456789012' });
    expect(errorOf(result)).toContain(`${CHAINED_SESSION} is not in allowed-account-ids`);
    expect([result.env, result.outputs]).toEqual([{}, {}]);
  });

  test('a session that is too large is asked for again with fewer tags', async () => {
    const tooLarge = '<E><Code>PackedPolicyTooLarge</Code><Message>101%</Message></E>';
    const sts = await serve(
      createServer(async (request, response) => {
        const fits = !(await request.toArray()).join('').includes('=EventName');
        response.writeHead(fits ? 200 : 400).end(fits ? reply(CHAINED_SESSION) : tooLarge);
      }),
    );
    passed(await (await cloudSandbox()).runSteps([loginStep('aws'), chain({ 'sts-endpoint': `http://${sts}` })]));
  });

  test('action-timeout-s ends the wait for it', async () => {
    const sts = await serve(createServer());
    const result = await (
      await cloudSandbox()
    ).login('aws', { 'sts-endpoint': `http://${sts}`, 'action-timeout-s': 1 });
    expect(errorOf(result)).toBe('The login took longer than action-timeout-s (1).');
  });
});

test.each([
  [{ 'allowed-account-ids': '000000000000' }, {}, 'is not in allowed-account-ids'],
  [{ 'aws-region': 'cn-north-1' }, {}, 'in the partition aws-cn, but the role is in aws'],
  [{ 'aws-region': 'Europe (Ireland)' }, {}, 'expected a region such as'],
  [
    { 'role-to-assume': 'deploy', 'inline-session-policy': '{' },
    {},
    /"role-to-assume" is "deploy".*\n.*"inline-session-policy"/,
  ],
  [{ 'role-external-id': 'agreed' }, {}, 'Input "role-external-id" needs "role-chaining: true"'],
  [{ 'role-chaining': true }, {}, 'found no login'],
  [{ 'role-chaining': true }, { AWS_ACCESS_KEY_ID: 'a', AWS_SECRET_ACCESS_KEY: 'b' }, 'found long-lived keys'],
  [{ 'role-chaining': true, 'role-duration-seconds': 3601 }, {}, 'AWS allows a chained role 3600'],
])('%j is refused before any request', async (inputs, env, message) => {
  const box = await cloudSandbox({ env });
  expect(errorOf(await box.login('aws', inputs))).toMatch(message);
  expect(box.calls()).toBe(0);
});
