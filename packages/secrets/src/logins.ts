import { unescape } from 'node:querystring';

const LOGIN_IN_URL = /:\/\/([^\s/@:]*)(?::([^\s/]*))?@/g;
// A shorter user name is only a name.
const MIN_TOKEN_LENGTH = 20;

/** The passwords and tokens in addresses, as they are written and as a client sends them. */
export function findLogins(text: string): string[] {
  const written = [...text.matchAll(LOGIN_IN_URL)].flatMap(([, user = '', password = '']) =>
    user.length >= MIN_TOKEN_LENGTH ? [user, password] : [password],
  );
  return [...new Set(written.flatMap((login) => [login, unescape(login)]))];
}
