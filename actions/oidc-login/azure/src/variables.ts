import { blanks, type Footprint } from '@pitcrew/login';
import { log } from '@pitcrew/toolkit';
import { type Cloud, CLOUDS } from './clouds.ts';
import type { AzureInputs } from './interface.ts';

type Variables = Record<string, string | undefined>;

export interface Login {
  clientId: string;
  tenantId: string;
  subscriptionId?: string;
  cloud: Cloud;
  tokenFile: string | undefined;
}

/** The variables that one kind of program reads. */
interface Group {
  reader: string;
  /** Who logs in, and how. They make sense only together. */
  identity: Variables;
  /** Other ways to log in, which would win over the token. */
  rivals: string[];
  subscription: Variables;
}

function groupsOf({ clientId, tenantId, subscriptionId, cloud, tokenFile }: Login): Group[] {
  const sdks = {
    reader: 'the Azure SDKs',
    identity: {
      AZURE_CLIENT_ID: clientId,
      AZURE_TENANT_ID: tenantId,
      AZURE_AUTHORITY_HOST: cloud.authority,
      AZURE_FEDERATED_TOKEN_FILE: tokenFile,
    },
    rivals: ['AZURE_CLIENT_SECRET', 'AZURE_CLIENT_CERTIFICATE_PATH', 'AZURE_PASSWORD'],
    subscription: { AZURE_SUBSCRIPTION_ID: subscriptionId },
  };
  const terraform = {
    reader: 'Terraform',
    identity: {
      ARM_USE_OIDC: 'true',
      ARM_CLIENT_ID: clientId,
      ARM_TENANT_ID: tenantId,
      ARM_ENVIRONMENT: cloud.terraformName,
      // Left to itself Terraform fetches its own ID tokens, which never go stale, but with the public cloud's audience.
      ARM_OIDC_TOKEN_FILE_PATH: cloud.audience === CLOUDS.azurecloud.audience ? undefined : tokenFile,
    },
    rivals: [
      'ARM_CLIENT_SECRET',
      'ARM_CLIENT_SECRET_FILE_PATH',
      'ARM_CLIENT_CERTIFICATE',
      'ARM_CLIENT_CERTIFICATE_PATH',
      'ARM_CLIENT_ID_FILE_PATH',
      'ARM_OIDC_TOKEN',
      'ARM_USE_MSI',
      'ARM_USE_AKS_WORKLOAD_IDENTITY',
    ],
    subscription: { ARM_SUBSCRIPTION_ID: subscriptionId },
  };
  return [sdks, terraform];
}

/** Azure's own action exports nothing, so a job may have set these itself. With `auto` its values stay. */
export function exportLogin(footprint: Footprint, login: Login, mode: AzureInputs['export-variables']): void {
  if (mode === 'false') return;
  const conflictsIn = (variables: Variables): string[] => {
    const names = mode === 'auto' ? footprint.usersOwn(variables) : [];
    return names.filter((name) => comparable(process.env[name]) !== comparable(variables[name]));
  };
  // A value that differs only in spelling stays as the user wrote it.
  const exportAll = (variables: Variables): void => {
    const kept = mode === 'auto' ? footprint.usersOwn(variables) : [];
    const wanted = Object.entries(variables).filter(([name]) => !kept.includes(name));
    footprint.export(Object.fromEntries(wanted), { AZURE_AUTHORITY_HOST: CLOUDS.azurecloud.authority });
  };
  const advice = 'Set "export-variables" to true to replace them, or to false to export nothing.';

  for (const { reader, identity, rivals, subscription } of groupsOf(login)) {
    const inUse = rivals.filter((name) => comparable(process.env[name]) !== 'false');
    const otherLogin = conflictsIn({ ...identity, ...blanks(inUse) });
    if (otherLogin.length > 0) {
      log.notice(`The job has its own ${otherLogin.join(', ')}, so nothing is exported for ${reader}. ${advice}`);
      // An earlier login's values would make the reader use that login. A blank authority is no valid address.
      const earlier = footprint.fromLogins(Object.keys({ ...identity, ...subscription }));
      footprint.export(blanks(earlier.filter((name) => name !== 'AZURE_AUTHORITY_HOST')));
      continue;
    }
    const [otherSubscription] = conflictsIn(subscription);
    if (otherSubscription && login.subscriptionId) {
      log.notice(`The job's own ${otherSubscription} stays, and differs from subscription-id. ${advice}`);
    }
    footprint.exportSecrets(blanks(inUse));
    exportAll({ ...identity, ...subscription });
  }
}

function comparable(value = ''): string {
  return value.toLowerCase().replace(/\/+$/, '');
}
