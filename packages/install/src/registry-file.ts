import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { EOL } from 'node:os';
import path from 'node:path';

export interface Registry {
  url: string;
  scope: string | undefined;
  /** The repository's owner, who is the default scope on GitHub Packages. */
  owner: string;
}

/**
 * Adds a registry to the .npmrc in `folder`, as the input `registry-url` of actions/setup-node does, and gives its path.
 * The file names the variable NODE_AUTH_TOKEN and holds no token.
 */
export function writeRegistryFile(folder: string, { url, scope, owner }: Registry): string {
  const file = path.join(folder, '.npmrc');
  const address = url.endsWith('/') ? url : `${url}/`;
  const scopeName = scope || (address.includes('npm.pkg.github.com') ? owner : undefined);
  const key = scopeName ? `@${scopeName.replace(/^@/, '').toLowerCase()}:registry` : 'registry';
  const earlier = existsSync(file) ? readFileSync(file, 'utf8').split(EOL) : [];
  const lines = [
    ...earlier.filter((line) => !line.toLowerCase().startsWith(key)),
    `${address.replace(/^\w+:/, '')}:_authToken=\${NODE_AUTH_TOKEN}`,
    `${key}=${address}`,
  ];
  writeFileSync(file, lines.join(EOL));
  return file;
}
