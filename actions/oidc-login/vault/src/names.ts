import { UserError } from '@pitcrew/toolkit';
import type { VaultInputs } from './interface.ts';
import type { Secret } from './values.ts';

type Switches = Pick<VaultInputs, 'exportEnv' | 'exportToken' | 'outputToken'>;

export type ReadSecret = Secret & { path: string };

/** Refuses names under which one value would overwrite another. */
export function checkNames(secrets: ReadSecret[], { exportEnv, exportToken, outputToken }: Switches): void {
  checkDistinct(secrets, 'output', ['expires-at', ...(outputToken ? ['vault_token'] : [])]);
  if (exportEnv) checkDistinct(secrets, 'variable', exportToken ? ['VAULT_TOKEN'] : []);
}

function checkDistinct(secrets: ReadSecret[], kind: 'output' | 'variable', reserved: string[]): void {
  // The runner ignores case in the names of outputs, and on Windows in those of variables.
  const ignoresCase = kind === 'output' || process.platform === 'win32';
  const normalize = (name: string): string => (ignoresCase ? name.toUpperCase() : name);
  const seen = new Map<string, ReadSecret>();
  for (const secret of secrets) {
    const name = secret[kind];
    if (reserved.map(normalize).includes(normalize(name))) {
      throw new UserError(
        `The action sets ${name} itself. Give the secret from ${secret.path} another name with "| NAME".`,
      );
    }
    const earlier = seen.get(normalize(name));
    if (earlier && earlier.value !== secret.value) {
      throw new UserError(
        `Two secrets would have the name ${name}: from ${earlier.path} and ${secret.path}. ` +
          'Rename one with "| NAME", or give a wildcard a prefix with "* | PREFIX_".',
      );
    }
    seen.set(normalize(name), secret);
  }
}
