import { existsSync } from 'node:fs';
import { job, log } from '@pitcrew/toolkit';
import type { Settings } from '../interface.ts';
import { expandDefaultContext, isOwnRepository, type Source } from '../source.ts';
import { writeOptions } from './options.ts';

export interface Secrets {
  args: string[];
  /** The values are passed as variables, which keeps them off the command line and the disk. */
  env: Record<string, string>;
}

export function prepareSecrets(settings: Settings, source: Source): Secrets {
  const secrets: Secrets = { args: [], env: {} };
  const pass = (options: Record<string, string>): number => secrets.args.push(`--secret=${writeOptions(options)}`);
  const passValue = (id: string, value: string): void => {
    const name = `PITCREW_BUILD_SECRET_${secrets.args.length}`;
    secrets.env[name] = value;
    pass({ id, env: name });
  };
  // A pull request from a fork gets no secrets, and its build may do without them.
  const skip = (id: string, reason: string): void => log.warning(`The build secret "${id}" is left out: ${reason}.`);

  const token = settings['github-token'];
  const named = settings['build-contexts'].map((item) => expandDefaultContext(item.slice(item.indexOf('=') + 1)));
  const given = [...settings.secrets, ...settings['secret-envs'], ...settings['secret-files']];
  if (token && [source.context, ...named].some(isOwnRepository) && !given.some(([id]) => id === 'GIT_AUTH_TOKEN')) {
    passValue(`GIT_AUTH_TOKEN.${new URL(job.serverUrl).host}`, token);
  }
  for (const [id, name] of settings['secret-envs']) {
    const value = process.env[name];
    if (value === undefined) log.warning(`The build secret "${id}" is empty: the variable ${name} is not set.`);
    log.mask(value ?? '');
    pass({ id, env: name });
  }
  for (const [id, value] of settings.secrets) {
    if (value) passValue(id, value);
    else skip(id, 'it is empty');
  }
  for (const [id, src] of settings['secret-files']) {
    if (existsSync(src)) pass({ id, src });
    else skip(id, `${src} does not exist`);
  }
  return secrets;
}
