import { readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { type AwsKeys, type AwsVariables, findCredentials, readXml, s3Endpoint } from '../../aws/index.ts';
import { exchange, type HttpResponse, readResponse, type RequestOptions, UserError } from '../../index.ts';
import { CacheRefusedError } from '../errors.ts';
import type { BucketAddress } from './address.ts';

export interface S3Request extends RequestOptions {
  /** What IAM calls it, such as `s3:GetObject`. */
  permission: string;
  /** Of an object, with the store's prefix. Empty for the bucket. */
  key?: string;
  query?: Record<string, string>;
}

export interface S3Reply extends HttpResponse {
  /** S3's name for the error, and its words. */
  code?: string;
  message?: string;
}

interface Login {
  env: AwsVariables;
  keys: AwsKeys;
  region: string;
  /** Set for a store that is not AWS's. */
  endpoint?: string;
  ca?: string;
}

const RENEW_BEFORE_MS = 5 * 60_000;
const WRITES = ['s3:PutObject', 's3:DeleteObject', 's3:AbortMultipartUpload'];
const FULL = /quota|storagefull|insufficientstorage/i;
const NO_LOGIN =
  'there are no AWS credentials for the bucket. Log in before this step: with keys, a profile or a credential_process';

/** Signed requests to one bucket. */
export class S3Client {
  /** The sets of variables to find credentials in. When the bucket refuses one, the next is tried. */
  sources: AwsVariables[] = [process.env];
  readonly #address: BucketAddress;
  #logins: Promise<Login | undefined>[] = [];
  /** Learned from S3, when the bucket is not in the login's region. */
  #region: string | undefined;

  constructor(address: BucketAddress) {
    this.#address = address;
  }

  /** Returns the reply with any status, except one that means that the bucket is unusable, which throws. */
  async send(request: S3Request): Promise<S3Reply> {
    let failure: unknown;
    for (const index of this.sources.keys()) {
      const login = await this.#login(index).catch((error: unknown) => {
        failure ??= error;
      });
      if (!login) continue;
      const reply = await this.#sendAs(login, request);
      const isRefused = reply.status === 403 || reply.status === 401 || /Token/.test(reply.code ?? '');
      if (!isRefused) return reply;
      failure ??= this.failure(reply, request);
    }
    throw failure instanceof Error ? failure : new UserError(NO_LOGIN);
  }

  /** The error for a reply that the caller did not expect. */
  failure({ status, code = '', message }: S3Reply, { permission, key }: S3Request): UserError {
    const { bucket } = this.#address;
    const said = [code, message?.slice(0, 200)].filter(Boolean).join(': ');
    const text = `the bucket ${bucket} answered ${status}${said && ` (${said})`}`;
    if (FULL.test(code) || status === 507) return new CacheRefusedError(`${text}, so it is full`);
    if (status !== 403 || !['', 'AccessDenied'].includes(code)) return new UserError(text);
    const resource = key ? `${bucket}/${key.split('/').slice(0, -3).join('/')}/*` : bucket;
    const advice = `${text}. The role needs ${permission} on arn:aws:s3:::${resource}`;
    // A job that may only read is set up like that. One that cannot read has no use for the store.
    return WRITES.includes(permission) ? new CacheRefusedError(advice) : new UserError(advice);
  }

  async #login(index: number): Promise<Login | undefined> {
    const known = this.#logins[index] ?? this.#findLogin(index);
    this.#logins[index] = known;
    const login = await known;
    if (!login?.keys.expiresAt || login.keys.expiresAt - Date.now() > RENEW_BEFORE_MS) return login;
    // The requests that are under way share one renewal.
    if (this.#logins[index] === known) this.#logins[index] = this.#findLogin(index);
    return this.#logins[index];
  }

  async #findLogin(index: number): Promise<Login | undefined> {
    const env = this.sources[index] ?? {};
    const { keys, region, endpoint } = await findCredentials(env, this.#address.profile);
    if (!keys) return undefined;
    const isIgnored = env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS?.toLowerCase() === 'true';
    const configured = isIgnored ? undefined : env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || endpoint;
    return {
      env,
      keys,
      region: this.#address.region ?? region ?? 'us-east-1',
      endpoint: (this.#address.endpoint ?? configured)?.replace(/\/+$/, ''),
      ca: env.AWS_CA_BUNDLE ? readFileSync(env.AWS_CA_BUNDLE, 'utf8') : undefined,
    };
  }

  async #sendAs(login: Login, request: S3Request, mayMove = true): Promise<S3Reply> {
    const { sign } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/aws4');
    const { key = '', query = {}, method = 'GET' } = request;
    const region = this.#region ?? login.region;
    const url = new URL(`${this.#bucketUrl(login, region)}/${key.split('/').map(encode).join('/')}`);
    url.search = Object.entries(query)
      .map(([name, value]) => `${name}=${encode(value)}`)
      .join('&');
    // TLS and the archive's own checksum guard the content, so it is not read twice for a hash.
    const toSign = { ...request.headers, 'X-Amz-Content-Sha256': 'UNSIGNED-PAYLOAD' };
    const target = { service: 's3', region, method, host: url.host, path: url.pathname + url.search };
    const signed = sign({ ...target, headers: toSign }, login.keys).headers as Record<string, string>;

    const tls = login.ca ? { ca: login.ca } : undefined;
    const options = { ...request, headers: signed, tls, idempotent: true };
    const reply = await exchange(url.href, options, (response) => readReply(response, method));
    const actual = reply.headers['x-amz-bucket-region'];
    const hasMoved = [301, 400].includes(reply.status) && typeof actual === 'string' && actual !== region;
    if (!mayMove || !hasMoved || !/^[\w-]+$/.test(actual)) return reply;
    this.#region = actual;
    return this.#sendAs(login, request, false);
  }

  #bucketUrl({ endpoint, env }: Login, region: string): string {
    const { bucket } = this.#address;
    if (endpoint) return `${endpoint}/${bucket}`;
    const host = s3Endpoint(region, env);
    // AWS's certificate does not cover a bucket with a dot in its name.
    return /^[a-z\d-]+$/.test(bucket) ? `https://${bucket}.${host}` : `https://${host}/${bucket}`;
  }
}

async function readReply(response: IncomingMessage, method: string): Promise<S3Reply> {
  const reply = await readResponse(response);
  // The end of a multipart upload can fail after its status has been sent.
  if (reply.ok && method !== 'POST') return reply;
  const { Code: code, Message: message } = (await readXml(reply.text())).fields;
  return { ...reply, ok: reply.ok && !code, code, message };
}

/** As AWS's signature has it, which also escapes what `encodeURIComponent` leaves. */
function encode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}
