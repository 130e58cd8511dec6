import { expect, test } from '@jest/globals';
import { messages, passed } from '../support/index.ts';
import { cloudSandbox, errorOf, keepVariables, loginStep, variablesIn } from './support.ts';
import { CLIENT, OTHER_SUBSCRIPTION, SUBSCRIPTION } from './trust.ts';

async function logIn(steps, env) {
  const box = await cloudSandbox({ env });
  const result = passed(await box.runSteps([...steps, keepVariables()]));
  return { variables: variablesIn(box), notices: messages(result, 'notice') };
}

test.each([
  ['aws', 'AWS_ACCESS_KEY_ID'],
  ['gcp', 'GOOGLE_CLOUD_PROJECT'],
  ['vault', 'NPM_TOKEN'],
])("%s names the job's own %s when it replaces it, and not an earlier login's", async (cloud, name) => {
  const { variables, notices } = await logIn([loginStep(cloud), loginStep(cloud)], { [name]: 'my-own' });
  expect(variables[name]).not.toBe('my-own');
  expect(notices).toEqual([expect.stringContaining(`replaces your own ${name}.`)]);
});

const terraform = { ARM_CLIENT_ID: 'mine', ARM_CLIENT_SECRET: 'my-secret', ARM_SUBSCRIPTION_ID: OTHER_SUBSCRIPTION };

test("azure leaves the job's own identity for Terraform whole", async () => {
  const { variables, notices } = await logIn([loginStep('azure')], terraform);
  expect(Object.fromEntries(Object.entries(variables).filter(([name]) => name.startsWith('ARM_')))).toEqual(terraform);
  expect(variables.AZURE_CLIENT_ID).toBe(CLIENT);
  expect(notices).toEqual([expect.stringContaining('own ARM_CLIENT_ID, ARM_CLIENT_SECRET, so nothing is exported')]);
});

test("azure keeps the job's own subscription, and exports the rest", async () => {
  const own = { ARM_SUBSCRIPTION_ID: OTHER_SUBSCRIPTION, ARM_CLIENT_ID: CLIENT.toUpperCase() };
  const { variables, notices } = await logIn([loginStep('azure')], own);
  expect(variables).toMatchObject({ ...own, ARM_USE_OIDC: 'true' });
  expect(notices).toEqual([expect.stringContaining('ARM_SUBSCRIPTION_ID stays')]);
});

test("a second azure login replaces the first one's values without a word", async () => {
  const { variables, notices } = await logIn([
    loginStep('azure'),
    loginStep('azure', { 'subscription-id': OTHER_SUBSCRIPTION }),
  ]);
  expect({ notices, id: variables.ARM_SUBSCRIPTION_ID }).toEqual({ notices: [], id: OTHER_SUBSCRIPTION });
});

test('an earlier azure login does not stand in for one whose variables are left to the job', async () => {
  const other = CLIENT.replace('1', '9');
  const box = await cloudSandbox({ env: { AZURE_CLIENT_ID: CLIENT } });
  const { applications } = box.clouds.trust.azure;
  applications[other] = applications[CLIENT];
  passed(await box.runSteps([loginStep('azure'), loginStep('azure', { 'client-id': other }), keepVariables()]));
  expect(variablesIn(box)).toMatchObject({
    AZURE_CLIENT_ID: CLIENT,
    AZURE_FEDERATED_TOKEN_FILE: '',
    AZURE_TENANT_ID: '',
    ARM_CLIENT_ID: other,
  });
});

test('gcp blanks the credentials that gcloud and Terraform would prefer, until its post step', async () => {
  const env = { GOOGLE_CREDENTIALS: '/key.json', GOOGLE_OAUTH_ACCESS_TOKEN: 'old', CLOUDSDK_AUTH_ACCESS_TOKEN: 'old' };
  const box = await cloudSandbox({ env });
  const result = passed(await box.login('gcp', {}, { after: [keepVariables()] }));
  expect(Object.keys(env).map((name) => variablesIn(box)[name])).toEqual(['', '', '']);
  expect(variablesIn(box).CLOUDSDK_AUTH_ACCESS_TOKEN_FILE).toBe('');
  expect(messages(result, 'notice')).toEqual([expect.stringContaining('GOOGLE_CREDENTIALS')]);
  expect(result.env).toMatchObject(env);
});

test('export-variables replaces them all, or exports none', async () => {
  const all = await logIn([loginStep('azure', { 'export-variables': true })], terraform);
  expect(all.variables).toMatchObject({
    ARM_CLIENT_ID: CLIENT,
    ARM_CLIENT_SECRET: '',
    ARM_SUBSCRIPTION_ID: SUBSCRIPTION,
  });
  expect(all.notices).toEqual([expect.stringContaining('ARM_CLIENT_SECRET, ARM_CLIENT_ID, ARM_SUBSCRIPTION_ID')]);
  const none = await logIn([loginStep('azure', { 'export-variables': false })]);
  expect(Object.keys(none.variables).filter((name) => /^(ARM|AZURE)_/.test(name))).toEqual([]);
});

test("azure takes a subscription's name", async () => {
  const box = await cloudSandbox();
  box.clouds.trust.azure.applications[CLIENT].subscriptionNames = { [SUBSCRIPTION]: 'Shop Production' };
  passed(await box.login('azure', { 'subscription-id': 'shop production' }, { after: [keepVariables()] }));
  expect(variablesIn(box).ARM_SUBSCRIPTION_ID).toBe(SUBSCRIPTION);
  expect(errorOf(await box.login('azure', { 'subscription-id': 'Shop' }))).toMatch(/no subscription.*Shop Production/);
});

test.each([
  ['azure', { creds: '{}' }],
  ['aws', { 'aws-access-key-id': 'a', 'aws-secret-access-key': 'b' }],
  ['gcp', { credentials_json: '{}' }],
])('%s tells a block with long-lived keys the real reason alone', async (cloud, inputs) => {
  const box = await cloudSandbox();
  const error = errorOf(await box.runAction(`actions/oidc-login/${cloud}`, { with: inputs }));
  expect(error).toMatch(/^Input "[\w-]+" is set: it is not supported/);
  expect(error).not.toContain('is required');
});
