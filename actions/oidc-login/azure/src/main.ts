import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Footprint, idTokenSource, standInFor, undoFootprint } from '@pitcrew/login';
import { defineState, log } from '@pitcrew/toolkit';
import { logInAz, wantsAz } from './az.ts';
import { type Cloud, CLOUDS } from './clouds.ts';
import { logIn } from './entra.ts';
import { type AzureInputs, outputs } from './interface.ts';
import { problemFile } from './refresher.ts';

const refreshedFile = defineState<string>('refreshed');

export async function main(inputs: AzureInputs): Promise<void> {
  const { 'client-id': clientId, 'tenant-id': tenantId, 'access-token-scope': scope } = inputs;
  if (inputs['mask-client-id']) log.mask(clientId);
  const cloud = cloudOf(inputs);
  const source = idTokenSource(cloud.audience);
  const withAz = await wantsAz(inputs, cloud);
  const client = { authority: cloud.authority, tenantId, clientId };
  const { idToken, token } = await logIn(client, source, scope ?? `${cloud.resourceManager}/.default`);

  const footprint = new Footprint();
  const tokenFile = footprint.write('token', idToken.value);
  if (withAz) footprint.export(await logInAz(footprint, inputs, cloud, tokenFile));
  if (inputs.refresh) startRefresher(footprint, tokenFile);
  // Those of an earlier login would win over the token.
  footprint.exportSecrets({ AZURE_CLIENT_SECRET: undefined, ARM_CLIENT_SECRET: undefined, ARM_OIDC_TOKEN: undefined });
  footprint.export(variablesOf(inputs, cloud, tokenFile), { AZURE_AUTHORITY_HOST: CLOUDS.azurecloud.authority });

  outputs.set({
    'access-token': scope && token.value,
    'token-file': tokenFile,
    'expires-at': token.expiresAt.toISOString(),
  });
  const lasting = inputs.refresh
    ? 'is kept fresh'
    : `is good until ${new Date(idToken.claims.exp * 1000).toISOString()}; for longer set "refresh: true"`;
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
    authority: standInFor('azure', authority) ?? authority,
    resourceManager: inputs['resource-manager-endpoint'] ?? known.resourceManager,
    audience: inputs.audience ?? known.audience,
  };
}

function variablesOf(inputs: AzureInputs, cloud: Cloud, tokenFile: string): Record<string, string | undefined> {
  const { 'client-id': client, 'tenant-id': tenant, 'subscription-id': subscription } = inputs;
  return {
    AZURE_CLIENT_ID: client,
    AZURE_TENANT_ID: tenant,
    AZURE_SUBSCRIPTION_ID: subscription,
    AZURE_AUTHORITY_HOST: cloud.authority,
    AZURE_FEDERATED_TOKEN_FILE: tokenFile,
    ARM_USE_OIDC: 'true',
    ARM_CLIENT_ID: client,
    ARM_TENANT_ID: tenant,
    ARM_SUBSCRIPTION_ID: subscription,
    ARM_ENVIRONMENT: cloud.terraformName,
    // Left to itself Terraform fetches its own ID tokens, which never go stale, but with the public cloud's audience.
    ARM_OIDC_TOKEN_FILE_PATH: cloud.audience === CLOUDS.azurecloud.audience ? undefined : tokenFile,
  };
}

function startRefresher(footprint: Footprint, tokenFile: string): void {
  const script = join(import.meta.dirname, 'refresh.js');
  // Not in the workspace, which Windows could not delete under it.
  const options = { cwd: import.meta.dirname, detached: true, stdio: 'ignore', windowsHide: true } as const;
  footprint.own(spawn(process.execPath, [script, tokenFile], options).pid);
  refreshedFile.save(tokenFile);
}
