// The values that a build can see and that no cache entry may hold.
import { readFileSync, statSync } from 'node:fs';
import { findLogins, isCredentialName, MIN_LENGTH, type Source } from '@pitcrew/secrets';
import { orUndefined } from '@pitcrew/toolkit';
import type { Settings } from '../interface.ts';

type Given = Pick<Settings, 'secrets' | 'secret-envs' | 'secret-files' | 'build-args'>;

// BuildKit refuses a larger secret.
const MAX_FILE_BYTES = 500 * 1024;

function readSecretFile(file: string): Buffer | undefined {
  const stats = statSync(file);
  return stats.isFile() && stats.size <= MAX_FILE_BYTES ? readFileSync(file) : undefined;
}

function findInArgument(argument: string, env: NodeJS.ProcessEnv): Source[] {
  const [name = '', ...rest] = argument.split('=');
  // With a name alone, buildx takes the variable.
  const value = rest.length > 0 ? rest.join('=') : (env[name] ?? '');
  const values = isCredentialName(name) ? [value] : findLogins(value);
  return values
    .filter(({ length }) => length >= MIN_LENGTH)
    .map((text) => ({ label: `build argument ${name}`, bytes: Buffer.from(text) }));
}

export function listBuildSecrets(given: Given, env = process.env): Source[] {
  const values = [
    ...given.secrets,
    ...given['secret-envs'].map(([id, name]) => [id, env[name]] as const),
    ...given['secret-files'].map(([id, file]) => [id, orUndefined(() => readSecretFile(file))] as const),
  ];
  const secrets = values.flatMap(([id, value]) =>
    value?.length ? [{ label: `build secret "${id}"`, bytes: Buffer.from(value) }] : [],
  );
  return [...secrets, ...given['build-args'].flatMap((argument) => findInArgument(argument, env))];
}
