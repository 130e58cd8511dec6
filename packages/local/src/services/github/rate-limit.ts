import type { Route } from '../http/routes.ts';

/** GitHub's primary rate limit. It is off until `allow` is called. */
export class RateLimit {
  #window: { limit: number; seconds: number; used: number; resetAt: number } | undefined;

  /** Allows this many calls in each period, which begins with its first call. */
  allow(limit: number, seconds = 3600): void {
    this.#window = { limit, seconds, used: 0, resetAt: 0 };
  }

  meter(route: Route): Route {
    const handle: Route['handle'] = async (request) => {
      const window = this.#window;
      if (!window) return route.handle(request);
      const now = Date.now() / 1000;
      if (now >= window.resetAt) Object.assign(window, { used: 0, resetAt: Math.ceil(now) + window.seconds });
      const remaining = window.limit - ++window.used;
      const headers = {
        'x-ratelimit-limit': window.limit,
        'x-ratelimit-remaining': Math.max(remaining, 0),
        'x-ratelimit-reset': window.resetAt,
      };
      if (remaining < 0) return { status: 403, headers, json: { message: 'API rate limit exceeded for installation' } };
      const reply = await route.handle(request);
      return { ...reply, headers: { ...reply.headers, ...headers } };
    };
    return { ...route, handle };
  }
}
