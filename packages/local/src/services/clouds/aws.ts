import { randomBytes, randomUUID } from 'node:crypto';
import * as v from '@pitcrew/vendor/valibot';
import { Refusal, type Reply, type Request, type Route } from '../http/routes.ts';
import { allows, type Attempt, POLICY_SHAPE, type TrustPolicy } from './iam-policy.ts';
import { byName, settings, text } from './shape.ts';
import { formOf, MockCloud } from './mock-cloud.ts';

export interface AwsTrust {
  /** The client ids of the account's identity provider. `sts.amazonaws.com` by default; with none, there is no provider. */
  audiences?: string[];
  /** By ARN. */
  roles?: Record<string, { trustPolicy: TrustPolicy; maxSessionSeconds?: number }>;
}

export interface AwsSession {
  accessKeyId: string;
  sessionToken: string;
  arn: string;
  role: string;
  expiresAt: Date;
  /** What was asked for, without the ID token. */
  parameters: Record<string, string>;
}

type Form = Record<string, string | undefined>;

const NAMESPACE = 'https://sts.amazonaws.com/doc/2011-06-15/';
const HOUR = 3600;

function xml(content: object | string): string {
  if (typeof content === 'string') return content.replace(/[&<>']/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return Object.entries(content)
    .map(([name, inner]) => `<${name}>${xml(inner as object)}</${name}>`)
    .join('');
}

function document(status: number, root: string, content: object): Reply {
  return {
    status,
    headers: { 'content-type': 'text/xml' },
    body: `<${root} xmlns="${NAMESPACE}">${xml(content)}</${root}>`,
  };
}

const stsError = (status: number, Code: string, Message: string): Refusal =>
  new Refusal(status, Message, { Type: 'Sender', Code, Message });

/** AWS STS. A signed request is known by its key id and session token; the signature itself is not checked. */
export class Sts extends MockCloud<AwsTrust> {
  readonly sessions: AwsSession[] = [];
  protected readonly name = 'aws';
  protected readonly shape = settings(
    {},
    {
      audiences: v.array(text),
      roles: byName(settings({ trustPolicy: POLICY_SHAPE }, { maxSessionSeconds: v.number() })),
    },
  );

  protected badTrust(message: string): Refusal {
    return stsError(400, 'MalformedPolicyDocument', message);
  }

  routes(): Route[] {
    return [this.route('sts', 'POST', '/?', (request) => this.#answer(request))];
  }

  async #answer(request: Request): Promise<Reply> {
    const form = await formOf(request);
    const RequestId = randomUUID();
    try {
      const result = await this.#perform(form, request);
      return document(200, `${form.Action}Response`, {
        [`${form.Action}Result`]: result,
        ResponseMetadata: { RequestId },
      });
    } catch (error) {
      const { reply } = error instanceof Refusal ? error : this.badTrust((error as Error).message);
      return document(reply.status, 'ErrorResponse', { Error: reply.json, RequestId });
    }
  }

  async #perform({ WebIdentityToken, ...form }: Form, request: Request): Promise<object> {
    if (form.Action === 'AssumeRoleWithWebIdentity')
      return this.#assume(form, [await this.#webIdentity(WebIdentityToken, form)]);
    const { arn, role, accessKeyId } = this.#sessionOf(request);
    const [, partition, , , account = ''] = arn.split(':');
    if (form.Action === 'GetCallerIdentity') return { Arn: arn, UserId: accessKeyId, Account: account };
    if (form.Action !== 'AssumeRole') throw stsError(400, 'InvalidAction', `Could not find operation ${form.Action}`);

    const principals = [arn, role, account, `arn:${partition}:iam::${account}:root`];
    const context = { 'sts:externalid': form.ExternalId, 'aws:principalarn': role };
    const actions = form['Tags.member.1.Key'] ? ['sts:AssumeRole', 'sts:TagSession'] : ['sts:AssumeRole'];
    return this.#assume(
      form,
      actions.map((action) => ({ action, principals, context })),
      HOUR,
    );
  }

  async #webIdentity(token: string | undefined, { RoleArn = '' }: Form): Promise<Attempt> {
    const claims = await this.ledger.verify(token);
    if (claims === 'expired') throw stsError(400, 'ExpiredTokenException', 'Token is expired');
    if (claims === 'invalid') throw stsError(400, 'InvalidIdentityToken', 'The ID Token provided is not valid');
    const { audiences = ['sts.amazonaws.com'] } = this.trust;
    if (audiences.length === 0) {
      throw stsError(400, 'InvalidIdentityToken', `No OpenIDConnect provider found in your account for ${claims.iss}`);
    }
    if (!audiences.includes(claims.aud ?? '')) throw stsError(400, 'InvalidIdentityToken', 'Incorrect token audience');
    const names = this.ledger.issuerNames;
    return {
      action: 'sts:AssumeRoleWithWebIdentity',
      principals: names.map((name) => RoleArn.replace(/:role\/.*/, `:oidc-provider/${name}`)),
      context: Object.fromEntries(
        names.flatMap((name) => Object.entries(claims).map(([claim, value]) => [`${name}:${claim}`, value])),
      ),
    };
  }

  #sessionOf({ headers }: Request): AwsSession {
    const keyId = /^AWS4-HMAC-SHA256 Credential=(\w+)\//.exec(headers.authorization ?? '')?.[1];
    const session = this.sessions.find(
      ({ accessKeyId, sessionToken }) => accessKeyId === keyId && sessionToken === headers['x-amz-security-token'],
    );
    if (!session) throw stsError(403, 'InvalidClientTokenId', 'The security token included in the request is invalid.');
    if (session.expiresAt <= new Date())
      throw stsError(403, 'ExpiredToken', 'The security token included in the request is expired');
    return session;
  }

  #assume(form: Form, attempts: Attempt[], limit = Infinity): object {
    const { RoleArn: role = '', RoleSessionName: name = '', DurationSeconds: seconds = HOUR } = form;
    const { trustPolicy, maxSessionSeconds = HOUR } = this.trust.roles?.[role] ?? {};
    for (const attempt of attempts) {
      const context = { ...attempt.context, 'sts:rolesessionname': name };
      if (!trustPolicy || !allows(trustPolicy, { ...attempt, context })) {
        throw stsError(403, 'AccessDenied', `Not authorized to perform ${attempt.action}`);
      }
    }
    if (Number(seconds) > Math.min(maxSessionSeconds, limit)) {
      const exceeded =
        Number(seconds) > limit
          ? '1 hour session limit for roles assumed by role chaining'
          : 'MaxSessionDuration set for this role';
      throw stsError(400, 'ValidationError', `The requested DurationSeconds exceeds the ${exceeded}.`);
    }
    const session = {
      accessKeyId: `ASIA${randomBytes(8).toString('hex').toUpperCase()}`,
      sessionToken: this.ledger.secret('IQoJ', 'base64'),
      arn: role.replace(':iam:', ':sts:').replace(/:role\/(?:.*\/)?(.*)/, `:assumed-role/$1/${name}`),
      role,
      expiresAt: this.ledger.lifetime(Number(seconds)).expiresAt,
      parameters: form as Record<string, string>,
    };
    this.sessions.push(session);
    return {
      Credentials: {
        AccessKeyId: session.accessKeyId,
        SecretAccessKey: this.ledger.secret('', 'base64'),
        SessionToken: session.sessionToken,
        Expiration: session.expiresAt.toISOString(),
      },
      AssumedRoleUser: { Arn: session.arn, AssumedRoleId: `AROALOCAL:${name}` },
    };
  }
}
