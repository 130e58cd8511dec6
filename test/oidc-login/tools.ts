// The outside clients. Each is installed by the test file that needs it.
import path from 'node:path';
import { exec, npmTool, provideTool, pythonTool } from '../support/tools.ts';

export const nodeSdks = () =>
  npmTool('cloud-sdks', {
    '@aws-sdk/credential-provider-node': '3.972.97',
    '@azure/identity': '4.14.1',
    'google-auth-library': '11.3.4',
  });

export const pythonClients = () =>
  pythonTool('cloud-clients', ['moto==5.2.5', 'flask==3.1.2', 'flask-cors==6.0.1', 'awscli==1.46.2', 'hvac==2.4.0']);

/** az without the SDKs of its hundred service commands, which take a gigabyte. `login`, `cloud` and `account` work. */
export async function azureCli() {
  const version = '2.91.0';
  const requirements = [
    `azure-cli-core==${version}`,
    'azure-mgmt-resource-subscriptions==1.0.0',
    'msrest==0.7.1',
    'azure-common==1.1.28',
  ];
  const folder = await provideTool('az', requirements, async (venv) => {
    await exec('python3', ['-m', 'venv', venv]);
    const install = (...args) => exec(path.join(venv, 'bin/pip'), ['install', '--quiet', '--no-compile', ...args]);
    await install(...requirements);
    await install('--no-deps', `azure-cli==${version}`);
  });
  return folder && { version, bin: path.join(folder, 'bin') };
}
