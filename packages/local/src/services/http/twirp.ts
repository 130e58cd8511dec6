import { Refusal, type Request, type Route } from './routes.ts';

const CODES: Record<number, string> = {
  400: 'invalid_argument',
  401: 'unauthenticated',
  403: 'permission_denied',
  404: 'not_found',
  409: 'already_exists',
};

/** A method of the results service, such as `CacheService/CreateCacheEntry`. Refusals get Twirp's error form. */
export function twirpRoute(operation: string, method: string, handle: (request: Request) => Promise<object>): Route {
  return {
    operation,
    method: 'POST',
    path: new RegExp(`^/twirp/github\\.actions\\.results\\.api\\.v1\\.${method}$`),
    async handle(request) {
      try {
        return { status: 200, json: await handle(request) };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const { status } = error.reply;
        return { status, json: { code: CODES[status] ?? 'internal', msg: error.message } };
      }
    },
  };
}
