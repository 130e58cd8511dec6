import { mockEndpointFor } from '@pitcrew/login';
import { log, UserError } from '@pitcrew/toolkit';
import { partitionOf, stsEndpoint } from '@pitcrew/toolkit/aws';
import { idTokenSource, type IdTokenSource } from '@pitcrew/toolkit/oidc';
import type { AwsInputs } from './interface.ts';
import { jobTags, type Tags } from './tags.ts';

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

export const accountOf = (arn: string): string => arn.split(':')[4] ?? '';

export function planLogin(inputs: AwsInputs, env: NodeJS.ProcessEnv): Plan {
  const { 'role-to-assume': role, 'role-chaining': chaining, 'http-proxy': proxy, 'no-proxy': noProxy } = inputs;
  const region = regionOf(inputs, env);
  const tags = chaining && !inputs['role-skip-session-tagging'] ? { ...jobTags(env), ...inputs['custom-tags'] } : {};
  const transitiveTagKeys = inputs['transitive-tag-keys'].filter((key) => Object.hasOwn(tags, key));
  const idle = [
    !chaining && inputs['role-external-id'] && 'role-external-id',
    !tags.GitHub && inputs['custom-tags'] && 'custom-tags',
    transitiveTagKeys.length < inputs['transitive-tag-keys'].length && 'transitive-tag-keys',
  ].filter(Boolean);
  if (idle.length > 0) {
    log.warning(
      `Not sent: ${idle.join(', ')}. STS takes them only with role-chaining, and keys only of tags that are sent.`,
    );
  }
  const endpoint = inputs['sts-endpoint'] ?? stsEndpoint(region, env);
  return {
    source: chaining ? earlierLogin(inputs, env) : { idToken: idTokenSource(inputs.audience) },
    endpoint: mockEndpointFor('aws', endpoint) ?? endpoint,
    region,
    role,
    parameters: {
      RoleSessionName: inputs['role-session-name'],
      DurationSeconds: String(inputs['role-duration-seconds']),
      Policy: inputs['inline-session-policy'],
      ExternalId: chaining ? inputs['role-external-id'] : undefined,
      ...Object.fromEntries(
        inputs['managed-session-policies'].map((arn, n) => [`PolicyArns.member.${n + 1}.arn`, arn]),
      ),
    },
    tags,
    transitiveTagKeys,
    plainSecretKey: inputs['special-characters-workaround'],
    proxyVariables: { ...(proxy && { https_proxy: proxy, http_proxy: proxy }), ...(noProxy && { no_proxy: noProxy }) },
  };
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
