import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { Refusal, type Reply, type Request, type Route } from './routes.ts';
import type { Call, Fault, Traffic } from './traffic.ts';

export interface Server {
  url: string;
  add(routes: Route[]): void;
  close(): Promise<void>;
}

/** Listens on a free port. */
export async function listen(traffic: Traffic, host = '127.0.0.1'): Promise<Server> {
  const routes: Route[] = [];
  const server = createServer({ requestTimeout: 0, keepAliveTimeout: 60_000 }, (incoming, outgoing) => {
    serve(routes, traffic, incoming, outgoing).catch(() => outgoing.destroy());
  });
  await once(server.listen(0, host), 'listening');
  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}`,
    add(more) {
      routes.push(...more);
    },
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

async function serve(
  routes: Route[],
  traffic: Traffic,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const url = new URL(incoming.url ?? '/', `http://${incoming.headers.host}`);
  const route = routes.find(({ method, path }) => method === incoming.method && path.test(url.pathname));
  const { call, fault } = await traffic.begin(route?.operation ?? 'unknown');
  if (fault.drop || fault.stallAfter === 0 || fault.status) call.broken = true;
  if (fault.drop) outgoing.destroy();
  if (fault.drop || fault.stallAfter === 0) return;

  async function* body(): AsyncGenerator<Buffer> {
    for await (const chunk of incoming as AsyncIterable<Buffer>) {
      const part = chunk.subarray(0, Math.min(chunk.length, (fault.cutUploadAfter ?? Infinity) - call.bytesUp));
      await traffic.transfer(call, 'up', part.length);
      yield part;
      if (part.length === chunk.length) continue;
      call.broken = true;
      outgoing.destroy();
      throw new Error('cut off');
    }
  }

  let reply: Reply;
  if (fault.status) {
    const message = fault.message ?? 'injected fault';
    reply = { status: fault.status, headers: fault.headers, json: { code: 'internal', msg: message, message } };
  } else {
    reply = await answer(route, url, incoming, body());
  }
  call.status = reply.status;
  if (fault.cutAfter === 0) {
    call.broken = true;
    outgoing.destroy();
    return;
  }
  await send(reply, outgoing, traffic, call, fault);
}

async function answer(
  route: Route | undefined,
  url: URL,
  { headers }: IncomingMessage,
  body: AsyncIterable<Buffer>,
): Promise<Reply> {
  try {
    if (!route) throw new Refusal(404, 'Not Found');
    const groups = Object.entries(route.path.exec(url.pathname)?.groups ?? {});
    const request: Request = {
      url,
      headers,
      body,
      params: Object.fromEntries(groups.map(([name, value]) => [name, value && decodeURIComponent(value)])),
      text: () => text(body),
      async json<Body>() {
        try {
          return (JSON.parse(await text(body)) ?? {}) as Partial<Body>;
        } catch {
          throw new Refusal(400, 'The body is not valid JSON');
        }
      },
    };
    return await route.handle(request);
  } catch (error) {
    return error instanceof Refusal ? error.reply : new Refusal(500, String(error)).reply;
  }
}

async function send(reply: Reply, outgoing: ServerResponse, traffic: Traffic, call: Call, fault: Fault): Promise<void> {
  const body = reply.json === undefined ? (reply.body ?? '') : JSON.stringify(reply.json);
  outgoing.writeHead(reply.status, {
    ...(reply.json !== undefined && { 'content-type': 'application/json; charset=utf-8' }),
    ...(typeof body === 'string' && reply.status !== 204 && { 'content-length': Buffer.byteLength(body) }),
    ...reply.headers,
  });
  const limit = fault.cutAfter ?? fault.stallAfter ?? Infinity;
  await pipeline(async function* () {
    for await (const whole of typeof body === 'string' ? [Buffer.from(body)] : body) {
      const chunk = whole.subarray(0, Math.min(whole.length, limit - call.bytesDown));
      await traffic.transfer(call, 'down', chunk.length);
      if (chunk.length === whole.length) {
        yield chunk;
        continue;
      }
      call.broken = true;
      await new Promise((resolve) => outgoing.write(chunk, resolve));
      if (fault.stallAfter !== undefined) await once(outgoing, 'close');
      throw new Error('cut off');
    }
  }, outgoing);
}
