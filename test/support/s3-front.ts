import { once } from 'node:events';
import { request } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { listen } from '../../packages/local/src/services/http/server.ts';

export const KEYS = { AWS_ACCESS_KEY_ID: 'test', AWS_SECRET_ACCESS_KEY: 'test', AWS_REGION: 'us-east-1' };

const ENTRY = /\/entries\//;
/** Named like the operations of GitHub's cache, so that the same faults apply. */
const OPERATIONS = [
  ['cache.lookup', 'GET', /^\/[^/]+\/?$/],
  ['blob.download', 'GET', ENTRY],
  ['blob.upload', 'PUT', ENTRY],
  ['cache.finalize', 'POST', ENTRY],
  ['cache.delete', 'DELETE', /./],
  ...['GET', 'HEAD', 'PUT'].map((method) => ['cache.other', method, /./]),
];

/** An address for the S3 server at `target`, whose calls `traffic` counts, slows and breaks. */
export async function frontOf(target, traffic, beforeEach = () => undefined) {
  const front = await listen(traffic);
  let lastWrite = Promise.resolve();
  /** S3 decides a conditional write at one stroke. moto checks first and writes later, so these take turns. */
  function inTurn(send) {
    const sent = lastWrite.then(send);
    lastWrite = sent.catch(() => undefined);
    return sent;
  }
  const route = ([operation, method, path]) => ({
    operation,
    method,
    path,
    async handle({ url, headers, body }) {
      beforeEach();
      const send = () => {
        const outgoing = request(target + url.pathname + url.search, { method, headers });
        return Promise.all([once(outgoing, 'response'), pipeline(body, outgoing)]);
      };
      const [[reply]] = await (method === 'POST' && headers['if-none-match'] ? inTurn(send) : send());
      const passedOn = Object.entries(reply.headers).filter(
        ([name]) => !['connection', 'transfer-encoding'].includes(name),
      );
      return { status: reply.statusCode, headers: Object.fromEntries(passedOn), body: reply };
    },
  });
  front.add(OPERATIONS.map(route));
  return front;
}
