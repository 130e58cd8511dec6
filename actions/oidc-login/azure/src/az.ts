import { copyFileSync, existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Footprint } from '@pitcrew/login';
import { log, ProcessError, readTextFile, run, UserError } from '@pitcrew/toolkit';
import { which } from '@pitcrew/vendor/io';
import { type Cloud, CLOUDS } from './clouds.ts';
import type { AzureInputs } from './interface.ts';

// The settings, and the files without which az would index its commands and look for updates again. No credentials.
const INHERITED = [
  'config',
  'clouds.config',
  'commandIndex.json',
  'extensionIndex.json',
  'versionCheck.json',
  'bicepVersionCheck.json',
];
const NO_SUBSCRIPTION = /No subscriptions found|The subscription of/;
const TIMEOUT_MS = 300_000;

/** `cloud` has the endpoints that are really used. */
export async function wantsAz(inputs: AzureInputs, cloud: Cloud): Promise<boolean> {
  const { 'az-login': wanted, 'resource-manager-endpoint': resourceManager } = inputs;
  if (wanted === 'false') return false;
  let obstacle: string | undefined;
  if (
    cloud.authority !== CLOUDS[inputs.environment].authority &&
    !(resourceManager && cloud.authority.startsWith('https:'))
  ) {
    obstacle = 'with another authority it needs an https one, and resource-manager-endpoint';
  } else if (!(await which('az'))) {
    obstacle = 'it is not installed';
  }
  if (obstacle && wanted === 'true')
    throw new UserError(`Input "az-login" is "true", but az cannot log in: ${obstacle}.`);
  if (obstacle) log.info(`az is not logged in: ${obstacle}.`);
  return !obstacle;
}

/** Logs az in within a folder of its own, so that whoever was logged in on this machine still is. */
export async function logInAz(
  footprint: Footprint,
  inputs: AzureInputs,
  cloud: Cloud,
  tokenFile: string,
): Promise<Record<string, string>> {
  const usual = process.env.AZURE_CONFIG_DIR || join(homedir(), '.azure');
  const folder = footprint.path('az');
  mkdirSync(folder);
  for (const name of INHERITED) if (existsSync(join(usual, name))) copyFileSync(join(usual, name), join(folder, name));
  // Where `az bicep install` has put Bicep. Windows lets every user make a junction.
  if (existsSync(join(usual, 'bin'))) symlinkSync(realpathSync(join(usual, 'bin')), join(folder, 'bin'), 'junction');
  const env = {
    AZURE_CONFIG_DIR: folder,
    AZURE_EXTENSION_DIR: process.env.AZURE_EXTENSION_DIR || join(usual, 'cliextensions'),
  };

  const config = existsSync(join(folder, 'config')) ? readTextFile(join(folder, 'config')) : '';
  try {
    for (const args of azCommands(inputs, cloud, tokenFile, config)) {
      // A telemetry upload would outlive the command, and write into the folder after it is removed.
      await run('az', [...args, '--output', 'none'], {
        env: { ...env, AZURE_CORE_COLLECT_TELEMETRY: 'false' },
        output: 'capture',
        timeoutMs: TIMEOUT_MS,
      });
    }
  } catch (error) {
    if (!(error instanceof ProcessError) || !NO_SUBSCRIPTION.test(error.message)) throw error;
    throw new UserError(
      `${error.message}\nLikely cause: the login worked, but the identity has no role in the subscription. Assign one, or leave subscription-id out and set "allow-no-subscriptions: true".`,
    );
  }
  return env;
}

/** As few calls as possible, because each start of az takes seconds. */
export function azCommands(inputs: AzureInputs, cloud: Cloud, tokenFile: string, config: string): string[][] {
  const { 'subscription-id': subscription, 'resource-manager-endpoint': resourceManager } = inputs;
  const active = /^\[cloud\]\s+name\s*=\s*(\S+)/m.exec(config)?.[1] ?? CLOUDS.azurecloud.name;
  const name = resourceManager ? `pitcrew-${process.pid}` : cloud.name;
  const commands = [
    resourceManager && [
      'cloud',
      'register',
      '--name',
      name,
      '--endpoint-resource-manager',
      resourceManager,
      '--endpoint-active-directory',
      cloud.authority,
    ],
    name !== active && ['cloud', 'set', '--name', name],
    // az reads an argument that begins with @ from that file, which keeps the token off the command line.
    [
      'login',
      '--service-principal',
      '--username',
      inputs['client-id'],
      '--tenant',
      inputs['tenant-id'],
      '--federated-token',
      `@${tokenFile}`,
    ].concat(inputs['allow-no-subscriptions'] ? '--allow-no-subscriptions' : []),
    subscription && ['account', 'set', '--subscription', subscription],
  ];
  return commands.filter((command) => Array.isArray(command));
}
