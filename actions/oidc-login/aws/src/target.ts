import { UserError } from '@pitcrew/toolkit';
import type { AwsInputs } from './interface.ts';
import { hasProfile, type SharedFiles, type Target } from './profiles.ts';

/** Names the selected profile while that holds a login without `aws-profile`, which the next login may replace. */
export const BORROWED_VARIABLE = 'PITCREW_AWS_PROFILE';
const OWN_PROFILE = 'pitcrew-login';

type Choices = Pick<AwsInputs, 'aws-profile' | 'output-env-credentials' | 'overwrite-aws-profile' | 'refresh'>;

function selectedProfile(env: NodeJS.ProcessEnv): string | undefined {
  return env.AWS_PROFILE || env.AWS_DEFAULT_PROFILE || undefined;
}

/** Whether a program that names no profile is to get this login. */
export function isDefaultLogin(inputs: Choices, env: NodeJS.ProcessEnv): boolean {
  const { 'aws-profile': named, 'output-env-credentials': wanted } = inputs;
  return wanted ?? (!named || named === (selectedProfile(env) ?? 'default'));
}

/** Undefined if the key variables are enough. The files are read only if they are needed. */
export function chooseTarget(
  inputs: Choices,
  env: NodeJS.ProcessEnv,
  readFiles: () => SharedFiles,
): Target | undefined {
  const { 'aws-profile': named, refresh } = inputs;
  const selected = selectedProfile(env);
  const isDefault = isDefaultLogin(inputs, env);
  const isTaken = (name: string): boolean =>
    !inputs['overwrite-aws-profile'] && name !== env[BORROWED_VARIABLE] && hasProfile(readFiles(), name);

  if (named) {
    if (isTaken(named)) {
      throw new UserError(`The profile "${named}" exists. Choose another name, or set "overwrite-aws-profile: true".`);
    }
    return { name: named, select: inputs['output-env-credentials'] ?? (isDefault && selected !== undefined) };
  }
  // The JavaScript SDK ignores the key variables while AWS_PROFILE is set, and a blank one breaks botocore.
  const needsProfile = refresh || Boolean(env.AWS_PROFILE);
  if (!isDefault || !needsProfile) return undefined;
  if (!selected) return { name: 'default', select: false };
  // A step that asks for that profile by name must still get its login.
  if (isTaken(selected)) return { name: OWN_PROFILE, select: true, replaces: selected };
  return { name: selected, select: true };
}
