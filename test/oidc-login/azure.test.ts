import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { azCommands } from '../../actions/oidc-login/azure/src/az.ts';
import { CLOUDS } from '../../actions/oidc-login/azure/src/clouds.ts';
import { describeWith, exec, messages, passed } from '../support/index.ts';
import { SLOW } from '../support/tiers.ts';
import {
  behindTls,
  certificate,
  cloudSandbox,
  errorOf,
  keepVariables,
  loginStep,
  nodeStep,
  OFFLINE,
  variablesIn,
} from './support.ts';
import { azureCli, nodeSdks } from './tools.ts';
import { CLIENT, INPUTS, SUBSCRIPTION, TENANT } from './trust.ts';

const [sdks, az, tls] = [await nodeSdks(), SLOW && (await azureCli()), await certificate()];
const SCOPE = 'https://vault.azure.net/.default';

/** Waits until the token file has been renewed. */
const RENEWAL = {
  'timeout-minutes': 1,
  run: 'first=$(cat "$AZURE_FEDERATED_TOKEN_FILE"); while [ "$first" = "$(cat "$AZURE_FEDERATED_TOKEN_FILE")" ]; do sleep 0.1; done',
};

/**
 * Has the login's ID token end with the login's step, however long that takes, and returns the job's `onEvent`.
 * Its stated life is short only to make the renewals come quickly.
 */
function endFirstTokenWithLogin({ clouds, services: { oidc } }) {
  const verify = clouds.verify.bind(clouds);
  let firstVerdict;
  oidc.lifetimeSeconds = 10;
  clouds.verify = async (token) => {
    oidc.lifetimeSeconds = 300;
    return token === oidc.issued[0] ? (firstVerdict ??= await verify(token)) : verify(token);
  };
  return ({ step }) => step?.id === 'action' && (firstVerdict = 'expired');
}

describeWith(sdks, tls)('@azure/identity', () => {
  const script = `const { WorkloadIdentityCredential } = require('@azure/identity');
    const { token } = await new WorkloadIdentityCredential({ disableInstanceDiscovery: true }).getToken('${SCOPE}');
    require('fs').writeFileSync('token', token);`;

  async function run(inputs, steps) {
    const box = await cloudSandbox({ env: { NODE_EXTRA_CA_CERTS: tls.file } });
    const authority = { 'authority-host': await behindTls(box, 'azure', tls) };
    const result = await box.login(
      'azure',
      { ...authority, ...inputs },
      { after: [...steps, nodeStep(sdks, script)], onEvent: endFirstTokenWithLogin(box) },
    );
    return { box, ...result };
  }

  test('gets a token after the end of the first ID token, as the file is renewed by default', async () => {
    const { box } = passed(await run({}, [RENEWAL]));
    expect(box.clouds.azure.tokens.get(box.read('token'))).toMatchObject({ clientId: CLIENT, scope: SCOPE });
  });
});

test('a token file that is not refreshed is not exported, and nor does an earlier one stay', async () => {
  const box = await cloudSandbox();
  const steps = [loginStep('azure'), loginStep('azure', { refresh: false }), keepVariables()];
  passed(await box.runSteps(steps));
  expect(variablesIn(box)).toMatchObject({ AZURE_FEDERATED_TOKEN_FILE: '', ARM_USE_OIDC: 'true' });
});

describeWith(az, tls)('the real az', () => {
  // With these az asks nobody about authorities, updates or telemetry.
  const machine = {
    '.azure/config': '[core]\ninstance_discovery = false\ncollect_telemetry = false\nsurvey_message = false\n',
    '.azure/versionCheck.json': { versions: { core: { local: az?.version } } },
    '.azure/bin/bicep': '#!/bin/sh',
    '.azure/azureProfile.json': { subscriptions: [] },
  };

  async function logIn(box, more, options) {
    const endpoint = await behindTls(box, 'azure', tls);
    return box.login(
      'azure',
      { 'authority-host': endpoint, 'resource-manager-endpoint': endpoint, ...more },
      {
        path: [az.bin],
        env: { NODE_EXTRA_CA_CERTS: tls.file, REQUESTS_CA_BUNDLE: tls.file },
        prepare: ({ home }) => writeFiles(home, machine),
        ...options,
      },
    );
  }

  test('that sees no subscription gets an explanation, and leaves nothing', async () => {
    const box = await cloudSandbox();
    box.clouds.trust.azure.applications[CLIENT].subscriptions = [];
    const result = await logIn(box);
    expect(errorOf(result)).toMatch(/No subscriptions found.*\nLikely cause: the login worked/);
    expect([result.env, readdirSync(box.folders.temp).filter((name) => name.startsWith('pitcrew-'))]).toEqual([{}, []]);
  });

  test('is logged in within a private folder, and outlasts its first ID token', async () => {
    const box = await cloudSandbox();
    const after = [
      RENEWAL,
      { run: `az account get-access-token --scope ${SCOPE} > token.json` },
      { run: 'test -f "$AZURE_CONFIG_DIR/bin/bicep"' },
    ];
    const { log, env } = passed(await logIn(box, {}, { after, onEvent: endFirstTokenWithLogin(box) }));

    const { accessToken, subscription } = JSON.parse(box.read('token.json'));
    expect([subscription, box.clouds.azure.tokens.get(accessToken).scope]).toEqual([SUBSCRIPTION, SCOPE]);
    expect([log, env.AZURE_CONFIG_DIR]).toEqual([expect.stringContaining('az too'), '']);
    expect(readdirSync(path.join(box.folders.home, '.azure/bin'))).toEqual(['bicep']);
    expect(readdirSync(path.join(box.folders.home, '.azure')).sort()).toEqual([
      'azureProfile.json',
      'bin',
      'config',
      'versionCheck.json',
    ]);
    expect(readdirSync(box.folders.temp).filter((name) => name.startsWith('pitcrew-'))).toEqual([]);
  });

  test('has the same endpoints for the three clouds in its own table', async () => {
    const script = `import json
from azure.cli.core.cloud import HARD_CODED_CLOUD_LIST as clouds
print(json.dumps({c.name: [c.endpoints.active_directory, c.endpoints.resource_manager.rstrip("/")] for c in clouds}))`;
    const env = { ...OFFLINE, AZURE_CONFIG_DIR: (await cloudSandbox()).directory };
    expect(JSON.parse(await exec(`${az.bin}/python`, ['-c', script], { env }))).toMatchObject(
      Object.fromEntries(
        Object.values(CLOUDS).map(({ name, authority, resourceManager }) => [name, [authority, resourceManager]]),
      ),
    );
  });
});

test.each([
  ['azurecloud', '', ['login', 'account']],
  ['azurecloud', '[cloud]\nname = AzureChinaCloud\n', ['cloud', 'login', 'account']],
  ['azurechinacloud', '', ['cloud', 'login', 'account']],
])('az is started no more often than needed for %s with the settings %j', (environment, config, expected) => {
  const commands = azCommands(INPUTS.azure, CLOUDS[environment], '/token', config);
  expect(commands.map(([command]) => command)).toEqual(expected);
  expect(commands.flat()).toContain('@/token');
});

test.each([
  ['AzureCloud', 'api://AzureADTokenExchange', 'public', 'https://management.azure.com'],
  ['AzureUSGovernment', 'api://AzureADTokenExchangeUSGov', 'usgovernment', 'https://management.usgovcloudapi.net'],
  ['AzureChinaCloud', 'api://AzureADTokenExchangeChina', 'china', 'https://management.chinacloudapi.cn'],
])('%s gets its own audience and variables, with no az', async (environment, audience, terraformName, resource) => {
  const box = await cloudSandbox();
  box.clouds.trust.azure.applications[CLIENT].federatedCredentials[0].audiences = [audience];
  const inputs = { environment, 'authority-host': `${box.clouds.url}/azure` };
  const { outputs } = passed(await box.login('azure', inputs, { after: [keepVariables()] }));
  expect([...box.clouds.azure.tokens.values()]).toMatchObject([{ scope: `${resource}/.default` }]);
  expect(Object.keys(outputs)).toEqual(['token-file', 'expires-at']);
  const variables = variablesIn(box);
  expect(variables).toMatchObject({
    ARM_USE_OIDC: 'true',
    ARM_CLIENT_ID: CLIENT,
    ARM_TENANT_ID: TENANT,
    ARM_SUBSCRIPTION_ID: SUBSCRIPTION,
    ARM_ENVIRONMENT: terraformName,
  });
  expect(variables.ARM_OIDC_TOKEN_FILE_PATH).toBe(terraformName === 'public' ? undefined : outputs['token-file']);
});

test('an access token is given on request', async () => {
  const box = await cloudSandbox();
  const { outputs } = passed(await box.login('azure', { 'access-token-scope': 'https://vault.azure.net/' }));
  expect(box.clouds.azure.tokens.get(outputs['access-token']).scope).toBe(SCOPE);
});

test('a refresh that fails is reported at the end', async () => {
  const box = await cloudSandbox();
  box.services.oidc.lifetimeSeconds = 10;
  const onEvent = ({ step }) =>
    step?.id === 'action' && box.services.traffic.fail({ on: 'oidc', status: 401, message: 'no more' });
  const after = [
    { 'timeout-minutes': 1, run: 'until [ -e "$AZURE_FEDERATED_TOKEN_FILE.problem" ]; do sleep 0.1; done' },
  ];
  const result = passed(await box.login('azure', {}, { after, onEvent }));
  expect(messages(result, 'warning')).toEqual([
    expect.stringMatching(/^The token file could not be refreshed: .*no more/),
  ]);
});

test.each([
  [{ 'az-login': true }, 'az cannot log in'],
  [{ 'enable-AzPSSession': true }, 'Connect-AzAccount'],
  [
    { environment: 'azuregermancloud', 'client-id': 'my-app' },
    /"client-id" is "my-app".*\n.*expected one of azurecloud/,
  ],
])('%j is refused before any request', async (inputs, message) => {
  const box = await cloudSandbox();
  expect(errorOf(await box.login('azure', inputs))).toMatch(message);
  expect(box.calls()).toBe(0);
});
