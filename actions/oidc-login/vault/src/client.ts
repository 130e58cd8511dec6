import { denial } from '@pitcrew/login';
import { type HttpResponse, log, type RequestOptions, UserError } from '@pitcrew/toolkit';
import { ask, fetchIdToken, type IdTokenSource, inStep, refusal, retrying } from '@pitcrew/toolkit/oidc';
import { advise } from './advice.ts';
import { type Fields, fieldsOf } from './values.ts';

/** How to reach one Vault. It is plain data, so that the post step can have it too. */
export interface Connection {
  url: string;
  headers: Record<string, string>;
  tls: RequestOptions['tls'];
  token?: string;
}

interface Reply {
  errors: string[];
  warnings: string[];
  auth: { client_token?: string; lease_duration?: number };
  data: { metadata?: object } | null;
}

const TRANSIENT = /error validating token: .*(token is expired|fetching keys)/;

export class NotFound extends UserError {}

function call(
  { url, headers, tls, token }: Connection,
  method: string,
  path: string,
  json?: object,
): Promise<HttpResponse> {
  const all = { ...headers, 'x-vault-request': 'true', ...(token && { 'x-vault-token': token }) };
  return ask(`${url}/v1/${path}`, { method, headers: all, tls, json });
}

function refused(response: HttpResponse): string {
  const { errors, warnings } = response.json<Reply>() ?? {};
  const said = [errors, warnings]
    .flat()
    .filter((text) => typeof text === 'string')
    .join(' ');
  return refusal('Vault', response, said, TRANSIENT.test(said));
}

export function logIn(
  connection: Connection,
  mount: string,
  role: string | undefined,
  source: IdTokenSource,
): Promise<{ token: string; seconds: number }> {
  return retrying(inStep, async () => {
    const { value: jwt, claims } = await fetchIdToken(source, inStep);
    const response = await call(connection, 'POST', `auth/${mount}/login`, { role, jwt });
    const { client_token: token, lease_duration: seconds = 0 } = response.json<Reply>()?.auth ?? {};
    if (response.ok && token && typeof token === 'string') {
      log.mask(token);
      return { token, seconds };
    }
    const line = refused(response);
    throw denial(line, claims, advise(line, response.status, mount, role, claims));
  });
}

export function read(connection: Connection, path: string): Promise<Fields> {
  return retrying(inStep, async () => {
    const response = await call(connection, 'GET', path);
    const reply = response.json<Reply>();
    if (response.ok && reply?.data) return fieldsOf(response.text());
    const layout = path.includes('/data/') ? '' : ' In a KV version 2 engine, the path is <mount>/data/<name>.';
    if (response.status === 404) {
      throw new NotFound(
        reply?.data?.metadata ? `That version of ${path} is deleted.` : `Vault has nothing at ${path}.${layout}`,
      );
    }
    const policy = `\nThe role's policy needs: path "${path.split('?')[0]}" { capabilities = ["read"] }${layout && `\n${layout.trim()}`}`;
    throw new UserError(`Cannot read ${path}. ${refused(response)}${response.status === 403 ? policy : ''}`);
  });
}

export async function revoke(connection: Connection): Promise<void> {
  if (/^(hvb|b)\./.test(connection.token ?? ''))
    return log.info('A batch token cannot be revoked; it ends with its TTL.');
  await retrying({ ...inStep, attempts: 3 }, async () => {
    const response = await call(connection, 'POST', 'auth/token/revoke-self');
    if (response.ok) return log.info('The Vault token is revoked.');
    const line = refused(response);
    if (line.includes('invalid token')) return log.info('The Vault token had already ended.');
    throw new UserError(`${line}\nEither it has ended, or its policies lack "update" on auth/token/revoke-self.`);
  }).catch((error: Error) => log.warning(`The Vault token was not revoked. ${error.message}`));
}
