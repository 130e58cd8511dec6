import { endpointInput, matching, NO_KEYS, onlyFalse } from '@pitcrew/login';
import { defineOutputs, input, type Inputs } from '@pitcrew/toolkit';

export const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export const inputs = {
  'client-id': input.string().map(matching(GUID, 'a GUID')).required(),
  'tenant-id': input
    .string()
    .map(matching(/^[a-z\d][a-z\d.-]*$/i, 'a GUID or a domain'))
    .required(),
  'subscription-id': input.string(),
  environment: input.choice(['azurecloud', 'azureusgovernment', 'azurechinacloud']).default('azurecloud'),
  audience: input.string(),
  refresh: input.boolean().default('true'),
  'az-login': input.choice(['auto', 'true', 'false']).default('auto'),
  'export-variables': input.choice(['auto', 'true', 'false']).default('auto'),
  'allow-no-subscriptions': input.boolean().default('false'),
  'access-token-scope': input
    .string()
    .map(matching(/^\S+$/, 'one resource'))
    .map((scope) => (scope.endsWith('/.default') ? scope : `${scope.replace(/\/$/, '')}/.default`)),
  'mask-client-id': input.boolean().default('false'),
  'authority-host': endpointInput(),
  'resource-manager-endpoint': endpointInput(),
  'auth-type': input.choice(['SERVICE_PRINCIPAL']),
  'enable-AzPSSession': onlyFalse(
    'In your script, run: Connect-AzAccount -ApplicationId $env:AZURE_CLIENT_ID -Tenant $env:AZURE_TENANT_ID -FederatedToken (Get-Content $env:AZURE_FEDERATED_TOKEN_FILE)',
  ),
  creds: input.refused(NO_KEYS),
};

export type AzureInputs = Inputs<typeof inputs>;

export const outputs = defineOutputs(['access-token', 'token-file', 'expires-at']);
