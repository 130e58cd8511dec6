// Every user of a machine can read buildx's arguments, but not its variables. So the registry's address is no secret,
// and its login goes into a variable.
import { hash, randomBytes } from 'node:crypto';
import { orUndefined } from '@pitcrew/toolkit';

/** The value that follows `Basic ` in a request. */
export function createLogin(): string {
  return Buffer.from(`pitcrew:${randomBytes(32).toString('hex')}`).toString('base64');
}

/**
 * The repository that a login opens. It is named after the login's hash, so that a step can check the login of an
 * earlier one, which the builder goes on sending, without knowing it.
 */
export function nameRepository(login: string): string {
  return `pitcrew/${hash('sha256', login).slice(0, 32)}`;
}

export function opensRepository(authorization: string | undefined, name: string): boolean {
  return authorization !== undefined && nameRepository(authorization.replace(/^Basic /, '')) === name;
}

/** The variable with which buildx logs in to these hosts. The logins that the job has in it are kept. */
export function describeLogin(hosts: readonly string[], login: string): Record<string, string> {
  const own = orUndefined(() => JSON.parse(process.env.DOCKER_AUTH_CONFIG ?? '') as { auths?: object } | null);
  const added = Object.fromEntries(hosts.map((host) => [host, { auth: login }]));
  return { DOCKER_AUTH_CONFIG: JSON.stringify({ auths: { ...own?.auths, ...added } }) };
}
