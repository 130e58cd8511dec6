import { denial } from '@pitcrew/login';
import { anyOf, sequenceOf, UserError } from '@pitcrew/toolkit';
import { readXml } from '@pitcrew/toolkit/aws';
import { ask, type Caller, fetchIdToken, type IdTokenSource, refusal, retrying } from '@pitcrew/toolkit/oidc';
import { adviseOnChaining, adviseOnIdToken } from './advice.ts';
import type { Keys, Plan } from './plan.ts';
import { OPTIONAL_TAGS } from './tags.ts';

export interface Credentials extends Keys {
  Expiration: string;
  Arn: string;
}

interface Refused {
  code: string;
  line: string;
}

const FORM = { 'content-type': 'application/x-www-form-urlencoded; charset=utf-8' };
const TRANSIENT_CODES = [
  'IDPCommunicationError',
  'ExpiredTokenException',
  'Throttling',
  'RequestLimitExceeded',
  'RequestTimeout',
];
const TRANSIENT = anyOf([sequenceOf([/^/, anyOf(TRANSIENT_CODES)]), "Couldn't retrieve verification key"]);

export function assumeWithIdToken(plan: Plan, source: IdTokenSource, caller: Caller): Promise<Credentials> {
  return retrying(caller, async () => {
    const { value, claims } = await fetchIdToken(source, caller);
    const reply = await send(
      plan,
      formOf(plan, { Action: 'AssumeRoleWithWebIdentity', WebIdentityToken: value }),
      FORM,
    );
    if ('Arn' in reply) return reply;
    throw denial(reply.line, claims, adviseOnIdToken(reply.line, plan.role, claims));
  });
}

export async function assumeWithKeys(plan: Plan, keys: Keys, caller: Caller): Promise<Credentials> {
  const { sign } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/aws4');
  const { host, pathname: path } = new URL(`${plan.endpoint}/`);
  const region = plan.region === 'aws-global' ? 'us-east-1' : plan.region;
  const signer = {
    accessKeyId: keys.AccessKeyId,
    secretAccessKey: keys.SecretAccessKey,
    sessionToken: keys.SessionToken,
  };

  const attempt = (without: string[]): Promise<Credentials | Refused> => {
    const fields: Record<string, string> = { Action: 'AssumeRole' };
    const tags = Object.entries(plan.tags).filter(([key]) => !without.includes(key));
    for (const [n, [key, value]] of tags.entries()) {
      fields[`Tags.member.${n + 1}.Key`] = key;
      fields[`Tags.member.${n + 1}.Value`] = value;
    }
    for (const [n, key] of plan.transitiveTagKeys.entries()) fields[`TransitiveTagKeys.member.${n + 1}`] = key;
    const body = formOf(plan, fields);
    return retrying(caller, () => {
      const { headers } = sign(
        { method: 'POST', service: 'sts', region, host, path, body, headers: { ...FORM } },
        signer,
      );
      return send(plan, body, headers as Record<string, string>);
    });
  };

  let reply = await attempt([]);
  if ('code' in reply && reply.code.startsWith('PackedPolicyTooLarge')) {
    reply = await attempt(OPTIONAL_TAGS.filter((key) => !plan.transitiveTagKeys.includes(key)));
  }
  if ('Arn' in reply) return reply;
  throw new UserError(`${reply.line}\nLikely cause: ${adviseOnChaining(reply.line, plan)}`);
}

function formOf({ role, parameters }: Plan, fields: Record<string, string>): string {
  const all = Object.entries({ ...fields, Version: '2011-06-15', RoleArn: role, ...parameters });
  return new URLSearchParams(all.filter(([, value]) => value !== undefined)).toString();
}

async function send(plan: Plan, body: string, headers: Record<string, string>): Promise<Credentials | Refused> {
  const response = await ask(`${plan.endpoint}/`, { method: 'POST', headers, body });
  const {
    AccessKeyId,
    SecretAccessKey,
    SessionToken,
    Expiration = '',
    Arn,
    Code,
    Message,
  } = (await readXml(response.text())).fields;
  const expiry = new Date(Expiration).toJSON();
  if (response.ok && AccessKeyId && SecretAccessKey && SessionToken && Arn && expiry) {
    return { AccessKeyId, SecretAccessKey, SessionToken, Expiration: expiry, Arn };
  }
  const said = Code && [Code, Message].filter(Boolean).join(': ');
  return { code: Code ?? '', line: refusal('AWS STS', response, said, TRANSIENT.test(said ?? '')) };
}
