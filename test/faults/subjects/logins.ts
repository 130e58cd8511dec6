import { expect } from '@jest/globals';
import { INPUTS, JOB, NPM_TOKEN, trust } from '../../oidc-login/trust.ts';
import { tokens } from '../services.ts';
import { DISKS_IN_OTHER_ROW, NO_FILES, NO_WORKSPACE, STORES_NOTHING } from './reasons.ts';

function login(cloud, service, inputs, output, lacks = NO_WORKSPACE) {
  return {
    action: `oidc-login/${cloud}`,
    service,
    sandbox: { trust: trust() },
    setUp: () => ({ ...JOB, with: { ...INPUTS[cloud], ...inputs } }),
    expectRight({ services }, { outcome, outputs }) {
      expect(outcome).toBe('success');
      expect([NPM_TOKEN, ...services.clouds.issued]).toContain(outputs[output]);
    },
    lacks: { ...STORES_NOTHING, ...lacks },
  };
}

const aws = [{ 'aws-profile': 'ci', 'output-credentials': true }, 'aws-session-token'];

export const LOGINS = [
  login('aws', tokens('aws', 'aws.sts'), ...aws),
  {
    ...login('aws', tokens('oidc', 'oidc.token'), ...aws),
    name: 'oidc-login/aws (ID token)',
    lacks: { ...STORES_NOTHING, ...DISKS_IN_OTHER_ROW, upload: 'the request has no body' },
  },
  login('gcp', tokens('gcp', 'gcp.sts', 'gcp.iam'), { token_format: 'access_token' }, 'access_token'),
  login('azure', tokens('azure', 'azure.token'), { 'access-token-scope': 'https://vault.azure.net' }, 'access-token'),
  login('vault', tokens('vault', 'vault.login', 'vault.read'), {}, 'npm_token', NO_FILES),
];
