import { mockEndpointFor } from '@pitcrew/login';
import { UserError } from '@pitcrew/toolkit';
import { partitionOf, stsEndpoint } from '@pitcrew/toolkit/aws';
import { idTokenSource, type IdTokenSource } from '@pitcrew/toolkit/oidc';
import { type AwsInputs, inputs as schema } from './interface.ts';
import { JOB_TAG_KEYS, jobTags, type Tags } from './tags.ts';

export interface Keys {
  AccessKeyId: string;
  SecretAccessKey: string;
  SessionToken: string;
}

/** All that it takes to get a role's credentials. It is plain data, so that `refresh` can do it again later. */
export interface Plan {
  endpoint: string;
  region: string;
  role: string;
  /** The job's ID token, an earlier login's keys, or the session file of an earlier login that refreshes. */
  source: { idToken: IdTokenSource } | { keys: Keys } | { sessionFile: string };
  parameters: Record<string, string | undefined>;
  tags: Tags;
  transitiveTagKeys: string[];
  plainSecretKey: boolean;
  proxyVariables: Record<string, string>;
}

/** Names the session file of the current login if that refreshes, for a later step that chains from it. */
export const SESSION_VARIABLE = 'PITCREW_AWS_SESSION';
const CHAINED_SECONDS = 3600;
const TAG_INPUTS = ['custom-tags', 'transitive-tag-keys'] as const;

export const accountOf = (arn: string): string => arn.split(':')[4] ?? '';

export function planLogin(inputs: AwsInputs, env: NodeJS.ProcessEnv): Plan {
  const { 'role-to-assume': role, 'role-chaining': chaining, 'http-proxy': proxy, 'no-proxy': noProxy } = inputs;
  const region = regionOf(inputs, env);
  checkChainingInputs(inputs);
  const tags = chaining && !inputs['role-skip-session-tagging'] ? { ...jobTags(env), ...inputs['custom-tags'] } : {};
  const transitiveTagKeys = inputs['transitive-tag-keys'].filter((key) => Object.hasOwn(tags, key));
  const { policy, policyArns } = readSessionPolicies(inputs, env);
  const endpoint = inputs['sts-endpoint'] ?? stsEndpoint(region, env);
  return {
    source: chaining ? earlierLogin(inputs, env) : { idToken: idTokenSource(inputs.audience) },
    endpoint: mockEndpointFor('aws', endpoint) ?? endpoint,
    region,
    role,
    parameters: {
      RoleSessionName: inputs['role-session-name'],
      DurationSeconds: String(inputs['role-duration-seconds']),
      Policy: policy,
      ExternalId: inputs['role-external-id'],
      ...Object.fromEntries(policyArns.map((arn, n) => [`PolicyArns.member.${n + 1}.arn`, arn])),
    },
    tags,
    transitiveTagKeys,
    plainSecretKey: inputs['special-characters-workaround'],
    proxyVariables: { ...(proxy && { https_proxy: proxy, http_proxy: proxy }), ...(noProxy && { no_proxy: noProxy }) },
  };
}

/** Refuses what STS would not get: the user counts on it to guard the role or to narrow the session. */
function checkChainingInputs(inputs: AwsInputs): void {
  const { 'custom-tags': customTags = {}, 'transitive-tag-keys': transitiveKeys } = inputs;
  const tagInput = TAG_INPUTS.find((name) => Object.keys(inputs[name] ?? {}).length > 0);
  const chainingInput = inputs['role-external-id'] ? 'role-external-id' : tagInput;
  if (chainingInput && !inputs['role-chaining']) {
    throw new UserError(
      `Input "${chainingInput}" needs "role-chaining: true": STS does not take it with an ID token. Otherwise remove it.`,
    );
  }
  if (tagInput && inputs['role-skip-session-tagging']) {
    throw new UserError(`Input "${tagInput}" cannot be sent with role-skip-session-tagging. Remove one of them.`);
  }
  const knownKeys = [...JOB_TAG_KEYS, ...Object.keys(customTags)];
  const unknownKey = transitiveKeys.find((key) => !knownKeys.includes(key));
  if (unknownKey) {
    throw new UserError(
      `Input "transitive-tag-keys": no tag has the key ${unknownKey}. There are ${knownKeys.join(', ')}.`,
    );
  }
}

/** AWS's action also takes the policies from variables. Ignoring those would give the session more rights. */
function readSessionPolicies(inputs: AwsInputs, env: NodeJS.ProcessEnv): { policy?: string; policyArns: string[] } {
  const { INLINE_SESSION_POLICY: inline = '', MANAGED_SESSION_POLICIES: managed = '' } = env;
  const policy =
    inputs['inline-session-policy'] ?? schema['inline-session-policy'].read('INLINE_SESSION_POLICY', inline);
  const givenArns = inputs['managed-session-policies'];
  if (givenArns.length > 0) return { policy, policyArns: givenArns };
  return { policy, policyArns: schema['managed-session-policies'].read('MANAGED_SESSION_POLICIES', managed) };
}

function regionOf({ 'aws-region': given, 'role-to-assume': role }: AwsInputs, env: NodeJS.ProcessEnv): string {
  const region = given || env.AWS_REGION || env.AWS_DEFAULT_REGION;
  if (!region) throw new UserError('Input "aws-region" is required, unless AWS_REGION is set.');
  if (!/^[a-z0-9]+(-[a-z0-9]+)+$/.test(region)) {
    throw new UserError(`Input "aws-region" is ${JSON.stringify(region)}: expected a region such as eu-west-1.`);
  }
  const partition = role.split(':')[1];
  if (partition !== partitionOf(region)) {
    throw new UserError(
      `Input "aws-region" is "${region}", in the partition ${partitionOf(region)}, but the role is in ${partition}.`,
    );
  }
  return region;
}

function earlierLogin(inputs: AwsInputs, env: NodeJS.ProcessEnv): Plan['source'] {
  const { refresh, 'role-duration-seconds': seconds } = inputs;
  if (seconds > CHAINED_SECONDS) {
    throw new UserError(
      `Input "role-duration-seconds" is "${seconds}": AWS allows a chained role ${CHAINED_SECONDS}. For longer, set "refresh: true" on both logins.`,
    );
  }
  const {
    AWS_ACCESS_KEY_ID: AccessKeyId,
    AWS_SECRET_ACCESS_KEY: SecretAccessKey,
    AWS_SESSION_TOKEN: SessionToken,
  } = env;
  if (AccessKeyId && SecretAccessKey) {
    if (!SessionToken) throw new UserError('role-chaining found long-lived keys. Log in with OIDC in an earlier step.');
    if (refresh) throw new UserError('To refresh a chained role, the earlier login needs "refresh: true" as well.');
    return { keys: { AccessKeyId, SecretAccessKey, SessionToken } };
  }
  const sessionFile = env[SESSION_VARIABLE];
  if (sessionFile) return { sessionFile };
  throw new UserError(
    'role-chaining found no login. An earlier step must make one, with "output-env-credentials: true" if it names a profile.',
  );
}
