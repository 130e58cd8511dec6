// A builder that is kept holds what other jobs and programs built, with secrets that this job cannot look for.
import { capture, exportVariable } from '@pitcrew/toolkit';
import { readOptions } from '../buildx/options.ts';
import type { Progress } from '../buildx/progress.ts';
import { splitStep } from '../buildx/steps.ts';

const FIRST_BUILD = 'PITCREW_DOCKER_FIRST_BUILD';
const CREATED_AT = /^Created at:\s+(\S+) (\S+) (\S+)/gm;

/** When this action first ran in the job. Whatever the builder made since, it made with secrets that are known. */
export function findFirstBuildStart(): number {
  if (!process.env[FIRST_BUILD]) exportVariable(FIRST_BUILD, String(Date.now()));
  return Number(process.env[FIRST_BUILD]);
}

/** Whether a step that mounts a secret did not run, so that its layer comes from some other build. */
export function reusedSecretStep({ vertices }: Progress): boolean {
  const isSecretMount = (flag: string): boolean =>
    flag.startsWith('--mount=') && readOptions(flag.slice('--mount='.length)).type?.toLowerCase() === 'secret';
  return vertices.some(({ state, name }) => state === 'cached' && splitStep(name).flags.some(isSecretMount));
}

/** Whether the builder had a cache mount before that time. */
export async function hasMountFromBefore(builder: string, time: number): Promise<boolean> {
  const args = ['buildx', 'du', '--verbose', '--filter=type=exec.cachemount', `--builder=${builder}`];
  const listed = [...(await capture('docker', args)).matchAll(CREATED_AT)];
  // A time that cannot be read counts as earlier.
  return listed.some(([, day, clock, zone]) => !(Date.parse(`${day}T${clock}${zone}`) >= time));
}
