import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Footprint, mockEndpointFor, undoFootprint } from '@pitcrew/login';
import { defineState, log, startProcess } from '@pitcrew/toolkit';
import { idTokenSource } from '@pitcrew/toolkit/oidc';
import { logInAz, wantsAz } from './az.ts';
import { type Cloud, CLOUDS } from './clouds.ts';
import { type Client, logIn } from './entra.ts';
import { type AzureInputs, GUID, outputs } from './interface.ts';
import { problemFile } from './refresher.ts';
import { subscriptionNamed } from './subscriptions.ts';
import { exportLogin } from './variables.ts';

const refreshedFile = defineState<string>('refreshed');

export async function main(inputs: AzureInputs): Promise<void> {
  const { 'client-id': clientId, 'tenant-id': tenantId, 'access-token-scope': scope } = inputs;
  if (inputs['mask-client-id']) log.mask(clientId);
  const cloud = cloudOf(inputs);
  const source = idTokenSource(cloud.audience);
  const withAz = await wantsAz(inputs, cloud);
  const client = { authority: cloud.authority, tenantId, clientId };
  const { idToken, token } = await logIn(client, source, scope ?? `${cloud.resourceManager}/.default`);
  const subscriptionId = await subscriptionIdOf(inputs, cloud, client);

  const footprint = new Footprint('azure');
  const tokenFile = footprint.write('token', idToken.value);
  if (withAz) {
    footprint.export(await logInAz(footprint, { ...inputs, 'subscription-id': subscriptionId }, cloud, tokenFile));
  }
  if (inputs.refresh) await startRefresher(footprint, tokenFile);
  // The SDKs prefer a token file to az's login, also once it has expired.
  const login = { clientId, tenantId, subscriptionId, cloud, tokenFile: inputs.refresh ? tokenFile : undefined };
  exportLogin(footprint, login, inputs['export-variables']);
  footprint.announce('Set "export-variables" or, for az\'s folder, "az-login" to false to keep them.');

  outputs.set({
    'access-token': scope && token.value,
    'token-file': tokenFile,
    'expires-at': token.expiresAt.toISOString(),
  });
  const lasting = inputs.refresh
    ? 'is kept fresh'
    : `is good until ${new Date(idToken.claims.exp * 1000).toISOString()}, and is not exported`;
  log.info(`Logged in to ${cloud.name} as ${clientId}${withAz ? ', az too' : ''}. The token file ${lasting}.`);
}

export function post(): void {
  const tokenFile = refreshedFile.load();
  if (tokenFile && existsSync(problemFile(tokenFile))) {
    log.warning(`The token file could not be refreshed: ${readFileSync(problemFile(tokenFile), 'utf8')}`);
  }
  undoFootprint();
}

function cloudOf(inputs: AzureInputs): Cloud {
  const known = CLOUDS[inputs.environment];
  const authority = inputs['authority-host'] ?? known.authority;
  return {
    ...known,
    authority: mockEndpointFor('azure', authority) ?? authority,
    resourceManager: inputs['resource-manager-endpoint'] ?? known.resourceManager,
    audience: inputs.audience ?? known.audience,
  };
}

async function subscriptionIdOf(inputs: AzureInputs, cloud: Cloud, client: Client): Promise<string | undefined> {
  const given = inputs['subscription-id'];
  if (given === undefined || GUID.test(given)) return given;
  const { token } = await logIn(client, idTokenSource(cloud.audience), `${cloud.resourceManager}/.default`);
  return subscriptionNamed(
    given,
    mockEndpointFor('azure', cloud.resourceManager) ?? cloud.resourceManager,
    token.value,
  );
}

async function startRefresher(footprint: Footprint, tokenFile: string): Promise<void> {
  const script = join(import.meta.dirname, 'refresh.js');
  // Not in the workspace, which Windows could not delete under it.
  const options = { cwd: import.meta.dirname, background: true, stdout: 'ignore' } as const;
  const { pid } = await startProcess(process.execPath, [script, tokenFile], options);
  footprint.own(pid);
  refreshedFile.save(tokenFile);
}
