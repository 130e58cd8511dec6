import { createServer } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import { exec, passed } from '../support/index.ts';
import { cloudSandbox, errorOf, serve } from './support.ts';
import { ACCOUNT, CLIENT, JOB, PROVIDER, ROLE } from './trust.ts';

/** The value of a flag in each line of shell commands, as a real shell reads it. */
async function flagValues(commands, flag) {
  const words = await exec('bash', ['-c', `gcloud() { printf '%s\\n' "$@"; }\n${commands}`]);
  return words.split('\n').flatMap((word) => (word.startsWith(`--${flag}=`) ? word.slice(flag.length + 3) : []));
}

const CLOUDS = {
  aws: {
    exchange: 'aws.sts',
    audience: 'sts.amazonaws.com',
    paste: (trust, text) => (trust.aws.roles[ROLE].trustPolicy = { Statement: [JSON.parse(text)] }),
  },
  gcp: {
    exchange: 'gcp.sts',
    audience: `https://iam.googleapis.com/${PROVIDER}`,
    paste: async (trust, text) =>
      ([trust.gcp.providers[PROVIDER].attributeCondition] = await flagValues(text, 'attribute-condition')),
  },
  azure: {
    exchange: 'azure.token',
    audience: 'api://AzureADTokenExchange',
    paste: (trust, text) => (trust.azure.applications[CLIENT].federatedCredentials = [JSON.parse(text)]),
  },
  vault: {
    exchange: 'vault.login',
    audience: 'http://github.localhost/acme',
    paste: (trust, text) => (trust.vault.roles.deploy = JSON.parse(text)),
  },
};

const textToPaste = (error) => error.split(/\nTo trust this job, .*\n/)[1];

describe.each(Object.entries(CLOUDS))('%s', (cloud, { exchange, audience, paste }) => {
  test('a denial is not retried, shows the claims, and gives a condition that works when pasted', async () => {
    const box = await cloudSandbox();
    const github = { ...JOB.github, ref: `refs/heads/it's-$HOME;"x"` };
    const error = errorOf(await box.login(cloud, {}, { github }));
    expect(box.calls(exchange)).toBe(1);
    expect(error).toMatch(/ answered 40\d: .+\nLikely cause: /);
    expect(error).toContain(
      `  sub: repo:acme/app:ref:${github.ref}\n  aud: ${audience}\n  iss: ${box.services.oidc.url}\n`,
    );
    expect(error).toContain(`takes the form repo:acme@11/app@22:ref:${github.ref}`);

    await paste(box.clouds.trust, textToPaste(error));
    passed(await box.login(cloud, {}, { github }));
    errorOf(await box.login(cloud));
    // Entra looks at the subject alone.
    const newOwner = await box.login(cloud, {}, { github: { ...github, repository_id: '99' } });
    expect(newOwner.outcome).toBe(cloud === 'azure' ? 'success' : 'failure');
  });

  test('a subject with ids is named as the reason, and the form without them is not offered', async () => {
    const box = await cloudSandbox();
    box.services.oidc.subject.ids = true;
    const error = errorOf(await box.login(cloud));
    expect(error).toContain('ids, so repo:acme/app:ref:refs/heads/main does not match it');
    expect(textToPaste(error)).not.toContain('acme/app');
    await paste(box.clouds.trust, textToPaste(error));
    passed(await box.login(cloud));
  });

  test("a missing permission and a fork's pull request are named", async () => {
    const box = await cloudSandbox();
    expect(errorOf(await box.login(cloud, {}, { permissions: {} }))).toContain('permissions:\n    id-token: write');
    const event = { pull_request: { head: { repo: { full_name: 'other/app' } } } };
    expect(errorOf(await box.login(cloud, {}, { github: { event_name: 'pull_request', event } }))).toMatch(
      /^This is a pull request from a fork/,
    );
    expect(box.calls()).toBe(0);
  });

  test('with no inputs it ends in an input error, before any request', async () => {
    const box = await cloudSandbox();
    expect(errorOf(await box.login(cloud, {}, { with: {} }))).toMatch(/^Input "[\w-]+" is required/);
    expect(box.calls()).toBe(0);
  });

  test('temporary faults are retried, each time with a fresh ID token', async () => {
    const box = await cloudSandbox();
    box.services.traffic.fail({ on: 'oidc.token', status: 403, times: 1, headers: { 'retry-after': '0' } });
    box.services.traffic.fail({ on: exchange, drop: true, times: 1 });
    box.services.traffic.fail({ on: exchange, status: 503, times: 1, headers: { 'retry-after': '0' } });
    passed(await box.login(cloud));
    expect([box.calls(exchange), new Set(box.services.oidc.issued).size]).toEqual([3, 3]);
  });
});

test('the condition for a subject without ids still matches after the change to ids', async () => {
  const box = await cloudSandbox({
    github: { repository: 'acme/app', repository_id: '5', event_name: 'pull_request' },
  });
  const error = errorOf(await box.login('aws'));
  expect(error).toContain('All pull requests of the repository have this subject');
  CLOUDS.aws.paste(box.clouds.trust, textToPaste(error));
  box.services.oidc.subject.ids = true;
  passed(await box.login('aws'));
});

test('a missing binding on the service account fails in the login, with the command that adds it', async () => {
  const box = await cloudSandbox();
  const account = box.clouds.trust.gcp.serviceAccounts[ACCOUNT];
  account.members = [];
  const error = errorOf(await box.login('gcp'));
  expect(error).toMatch(/PERMISSION_DENIED.*\nLikely cause: the provider accepted the job/);
  account.members = await flagValues(textToPaste(error), 'member');
  passed(await box.login('gcp'));
});

test.each([
  ['aws', { audience: 'other' }, 'lacks the client id other'],
  ['aws', { 'role-duration-seconds': 7200 }, "above the role's maximum"],
  ['gcp', { audience: 'other' }, '--allowed-audiences=other'],
  ['gcp', { workload_identity_provider: `${PROVIDER}-2` }, 'the provider does not exist'],
  ['azure', { audience: 'other' }, 'has another audience'],
  ['azure', { 'tenant-id': 'other.example' }, 'no such client-id'],
  ['vault', { jwtGithubAudience: 'other' }, 'bound_audiences lack this audience'],
  ['vault', { role: 'other' }, 'no such role'],
  ['vault', { path: 'other' }, 'no JWT auth method is mounted at auth/other'],
])('%s with %j names the cause', async (cloud, inputs, cause) => {
  expect(errorOf(await (await cloudSandbox()).login(cloud, inputs))).toContain(cause);
});

test.each([
  ['aws', { 'aws-secret-access-key': 'long-lived' }],
  ['gcp', { credentials_json: 'long-lived' }],
  ['azure', { creds: 'long-lived' }],
  ['vault', { token: 'long-lived' }],
])('%s refuses %j', async (cloud, inputs) => {
  const error = errorOf(await (await cloudSandbox()).login(cloud, inputs));
  expect(error).toMatch(/is set: it is not supported\. This action logs in with the job's ID token only/);
});

test.each([
  ['aws', 'sts-endpoint', 200, {}, 'a wrong address, or a proxy in the way'],
  ['gcp', 'endpoint', 404, {}, 'a wrong address, or a proxy in the way'],
  ['azure', 'authority-host', 403, {}, 'a wrong address, or a proxy in the way'],
  ['vault', 'url', 307, { location: 'http://127.0.0.1:1/v1' }, 'it redirects to http://127.0.0.1:1'],
])("%s does not blame the trust for another server's page", async (cloud, name, status, headers, cause) => {
  const server = await serve(createServer((_, response) => response.writeHead(status, headers).end('<p>Hello')));
  const error = errorOf(await (await cloudSandbox()).login(cloud, { [name]: `http://${server}` }));
  expect(error).toContain(`answered ${status}.\nLikely cause: ${cause}`);
});

describe('retries', () => {
  test('end after the allowed attempts, and silence counts as a fault', async () => {
    const box = await cloudSandbox({ env: { PITCREW_NETWORK_TIMEOUT: '0.3' } });
    box.services.traffic.fail({ on: 'oidc.token', stallAfter: 0 });
    expect(errorOf(await box.login('aws', { 'retry-max-attempts': 2 }))).toMatch(
      /no answer for 0\.3 s\nGave up after 2 attempts/,
    );
  });

  test('do not wait out a long Retry-After', async () => {
    const box = await cloudSandbox();
    box.services.traffic.fail({ on: 'gcp.sts', status: 429, headers: { 'retry-after': '600' } });
    expect(errorOf(await box.login('gcp'))).toContain('It asks to wait 10 min');
    expect(box.calls('gcp.sts')).toBe(1);
  });
});

test.each([
  ['aws', ({ aws }) => (aws.roles[ROLE] = { trustpolicy: {} }), 'has the key "trustpolicy". Write "trustPolicy".'],
  ['gcp', ({ gcp }) => (gcp.providers[PROVIDER].allowedAudiences = 'a'), 'is a string: expected a list.'],
  ['azure', ({ azure }) => delete azure.applications[CLIENT].tenant, 'lacks "tenant".'],
  [
    'vault',
    (trust) => Object.assign(trust, { valt: trust.vault, vault: undefined }),
    'trust has the key "valt". Write "vault".',
  ],
])("%s's mock says what is wrong with its trust", async (cloud, spoil, problem) => {
  const box = await cloudSandbox();
  spoil(box.clouds.trust);
  expect(errorOf(await box.login(cloud))).toContain(problem);
});
