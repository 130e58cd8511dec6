import { endpointInput, matching, NO_KEYS, onlyFalse } from '@pitcrew/login';
import { defineOutputs, input, type Inputs } from '@pitcrew/toolkit';
import { parseTags } from './tags.ts';

const ROLE_ARN = /^arn:aws[a-z-]*:iam::\d{12}:role\/[!-~]+$/;
const POLICY_ARN = /^arn:aws[a-z-]*:iam::(\d{12}|aws):policy\/[!-~]+$/;
const POLICY_LIMIT = 2048;

/** Removes the white space, which would count towards the limit. */
function compactPolicy(text: string): string {
  const policy = JSON.stringify(JSON.parse(text));
  if (!policy.startsWith('{')) throw new Error('expected a JSON object');
  if (policy.length > POLICY_LIMIT)
    throw new Error(`it has ${policy.length} characters, and STS takes ${POLICY_LIMIT}`);
  return policy;
}

function policyArns(arns: string[]): string[] {
  if (arns.length > 10) throw new Error('expected at most 10 policies');
  return arns.map(matching(POLICY_ARN, 'ARNs such as arn:aws:iam::aws:policy/ReadOnlyAccess, one per line'));
}

const off = input.boolean().default('false');

export const inputs = {
  'role-to-assume': input
    .string()
    .map(matching(ROLE_ARN, 'an ARN such as arn:aws:iam::123456789012:role/deploy'))
    .required(),
  'aws-region': input.string(),
  refresh: off,
  'role-duration-seconds': input.integer({ min: 900, max: 43_200 }).default('3600'),
  'role-session-name': input
    .string()
    .map(matching(/^[\w+=,.@-]{2,64}$/, '2 to 64 letters, digits and _+=,.@-'))
    .default('GitHubActions'),
  audience: input.string().default('sts.amazonaws.com'),
  'inline-session-policy': input.string().map(compactPolicy),
  'managed-session-policies': input.lines().map(policyArns),
  'allowed-account-ids': input
    .list()
    .map((ids) => ids.map(matching(/^\d{12}$/, 'ids of 12 digits; quote one that begins with 0'))),
  'role-chaining': off,
  'role-external-id': input.string().map(matching(/^[\w+=,.@:/-]{2,1224}$/, '2 to 1224 letters, digits and _+=,.@:/-')),
  'role-skip-session-tagging': off,
  'custom-tags': input.string().map(parseTags),
  'transitive-tag-keys': input.list(),
  'aws-profile': input.string().map(matching(/^[\w+=,.@:%-]+$/, 'letters, digits and _+=,.@:%-')),
  'overwrite-aws-profile': off,
  'output-env-credentials': input.boolean(),
  'output-credentials': off,
  'unset-current-credentials': off,
  'mask-aws-account-id': off,
  'special-characters-workaround': off,
  'retry-max-attempts': input.integer({ min: 0 }).default('6'),
  'disable-retry': off,
  'action-timeout-s': input.integer({ min: 0, max: 86_400 }),
  'sts-endpoint': endpointInput(),
  'http-proxy': input.secret().map(matching(/^https?:\/\/\S+$/, 'an http(s) address')),
  'no-proxy': input.string(),
  'aws-access-key-id': input.refused(NO_KEYS),
  'aws-secret-access-key': input.refused(NO_KEYS),
  'aws-session-token': input.refused(NO_KEYS),
  'web-identity-token-file': input.refused(NO_KEYS),
  'force-skip-oidc': onlyFalse(NO_KEYS),
  'use-existing-credentials': onlyFalse('Skip the step with "if:" where a login exists.'),
};

export type AwsInputs = Inputs<typeof inputs>;

export const outputs = defineOutputs([
  'aws-account-id',
  'authenticated-arn',
  'expires-at',
  'aws-access-key-id',
  'aws-secret-access-key',
  'aws-session-token',
  'aws-expiration',
]);
