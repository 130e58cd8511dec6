import { Refusal, type Reply, type Request, type Route } from '../http/routes.ts';
import type { Grant, Jobs } from '../jobs.ts';
import { allows, type Permission } from './permissions.ts';

export const API_PATH = '/api/v3';

export interface RestCall {
  url: URL;
  query: URLSearchParams;
  headers: Request['headers'];
  /** The values of the template's `{names}`. */
  params: Request['params'];
  body: Record<string, unknown>;
  /** `owner/name`, from the path. */
  repository: string;
  apiUrl: string;
  /** Absent only on a public endpoint that was called without a token. */
  job?: Grant;
}

export interface Endpoint {
  /** Names the call in `Traffic` as `github.<operation>`. */
  operation: string;
  /** As in GitHub's reference: `GET /repos/{owner}/{repo}/pulls`. A parameter that may hold slashes is `{ref*}`. */
  route: string;
  /** Any one of these lets a job call it on its own repository. `public` lets anyone call it on any repository. */
  needs: Permission | Permission[] | 'public';
  handle(call: RestCall): Reply | Promise<Reply>;
}

/** A call and its answer, as a schema check needs them. */
export interface Exchange {
  /** The endpoint's route, without `*`. */
  route: string;
  query: Record<string, string>;
  body: unknown;
  status: number;
  json: unknown;
}

/** Serves an endpoint: authenticates the job, enforces its permissions and reads the body. */
export function restRoute(endpoint: Endpoint, jobs: Jobs, observe: (exchange: Exchange) => void): Route {
  const [method = '', template = ''] = endpoint.route.split(' ');
  const pattern = template.replace(/\{(\w+)(\*?)\}/g, (_, name, star) => `(?<${name}>${star ? '.+' : '[^/]+'})`);

  function authorize(request: Request, repository: string): Grant | undefined {
    const { needs } = endpoint;
    if (needs === 'public' && !request.headers.authorization) return undefined;
    const job = jobs.authenticate(request, 'githubToken');
    if (needs === 'public') return job;
    if (repository !== job.github.repository) throw new Refusal(404, 'Not Found');
    if (![needs].flat().some((permission) => allows(job, permission))) {
      throw new Refusal(403, 'Resource not accessible by integration');
    }
    return job;
  }

  return {
    operation: `github.${endpoint.operation}`,
    method,
    path: new RegExp(`^${API_PATH}${pattern}$`),
    async handle(request) {
      const { url, headers, params } = request;
      const [query, apiUrl, repository] = [url.searchParams, url.origin + API_PATH, `${params.owner}/${params.repo}`];
      const body = parseBody(await request.text());
      let reply: Reply;
      try {
        const job = authorize(request, repository);
        reply = await endpoint.handle({ url, query, headers, params, body: body ?? {}, repository, apiUrl, job });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        reply = error.reply;
      }
      const route = endpoint.route.replaceAll('*', '');
      observe({ route, query: Object.fromEntries(query), body, status: reply.status, json: reply.json });
      return reply;
    },
  };
}

function parseBody(text: string): Record<string, unknown> | undefined {
  try {
    return text ? (JSON.parse(text) as Record<string, unknown>) : undefined;
  } catch {
    throw new Refusal(400, 'Problems parsing JSON');
  }
}
