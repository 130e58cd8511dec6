import type { IncomingHttpHeaders } from 'node:http';

export interface Request {
  url: URL;
  headers: IncomingHttpHeaders;
  /** The named groups of the route's path, decoded. */
  params: Record<string, string | undefined>;
  /** Counted and throttled as it is read. */
  body: AsyncIterable<Buffer>;
  text(): Promise<string>;
  json<Body>(): Promise<Partial<Body>>;
}

export interface Reply {
  status: number;
  headers?: Record<string, string | number>;
  json?: unknown;
  body?: string | AsyncIterable<Buffer>;
}

export interface Route {
  /** Names the call in `Traffic`, as in `cache.lookup`. */
  operation: string;
  method: string;
  path: RegExp;
  handle(request: Request): Reply | Promise<Reply>;
}

/** Thrown by a route to answer at once. */
export class Refusal extends Error {
  readonly reply: Reply;

  constructor(status: number, message: string, json: object = { message }) {
    super(message);
    this.reply = { status, json };
  }
}
