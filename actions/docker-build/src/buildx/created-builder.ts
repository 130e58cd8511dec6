// The builder in a container that takes the place of the engine's own.
import { randomUUID } from 'node:crypto';
import { capture, defineState, exportVariable, log } from '@pitcrew/toolkit';
import { shortHash } from '../scope.ts';
import { type Builder, BUILDER_TIMEOUT_MS, inspectBuilder } from './builder.ts';

// The job's later builds use this to find the builder, and the runner starts the post step only if it is set.
const VARIABLE = 'PITCREW_DOCKER_BUILDER';
const created = defineState<string>('builder');

async function createBuilder(image: string | undefined): Promise<string> {
  const kind = `pitcrew-${shortHash([image, process.env.DOCKER_HOST])}-`;
  const earlier = process.env[VARIABLE];
  if (earlier?.startsWith(kind)) return earlier;

  const name = kind + randomUUID();
  await capture('docker', [
    ...['buildx', 'create', `--name=${name}`, '--driver=docker-container', '--driver-opt=network=host'],
    ...(image ? [`--driver-opt=image=${image}`] : []),
    // The build still has to ask for these with `allow`.
    '--buildkitd-flags=--allow-insecure-entitlement=security.insecure --allow-insecure-entitlement=network.host',
  ]);
  created.save(name);
  exportVariable(VARIABLE, name);
  return name;
}

/** The first call in a job creates it. */
export async function startCreatedBuilder(image: string | undefined): Promise<Builder> {
  return inspectBuilder(await createBuilder(image));
}

export async function removeCreatedBuilder(): Promise<void> {
  const name = created.load();
  if (!name) return;
  await capture('docker', ['buildx', 'rm', name], { timeoutMs: BUILDER_TIMEOUT_MS });
  log.info(`Removed the builder "${name}".`);
}
