import { log, request, UserError } from '@pitcrew/toolkit';

// The four calls that single files need, as the JSON that @actions/artifact sends. Its client takes longer to load than
// a request takes, in each of the three jobs that follow one another. A test holds these calls to its schema.

export interface BackendIds {
  workflow_run_backend_id: string;
  workflow_job_run_backend_id: string;
}

export interface Listed extends BackendIds {
  name: string;
  database_id?: string;
  created_at?: string;
}

/** The request and the reply of each method. A reply leaves out what is false or empty. */
interface Methods {
  CreateArtifact: [
    { name: string; version: number; mime_type: string; expires_at?: string },
    { ok: boolean; signed_upload_url: string },
  ];
  FinalizeArtifact: [{ name: string; size: string; hash: string }, { ok: boolean }];
  ListArtifacts: [object, { artifacts: Listed[] }];
  GetSignedArtifactURL: [BackendIds & { name: string }, { signed_url: string }];
}

export interface ArtifactService {
  /** Of this job. */
  ids: BackendIds;
  /** An empty reply when the name is taken, or when there is no such upload to finalize. */
  call<Name extends keyof Methods>(method: Name, fields: Methods[Name][0]): Promise<Partial<Methods[Name][1]>>;
}

export const ATTEMPTS = 5;
const SERVICE = 'github.actions.results.api.v1.ArtifactService';
const REFUSALS: Partial<Record<keyof Methods, number>> = { CreateArtifact: 409, FinalizeArtifact: 404 };

function idsIn(token: string): BackendIds {
  const claims = Buffer.from(token.split('.')[1] ?? '', 'base64url').toString();
  const [, run, job] = /[" ]Actions\.Results:([\w-]+):([\w-]+)/.exec(claims) ?? [];
  if (!run || !job) throw new UserError("The job's token gives no access to the artifact service.");
  return { workflow_run_backend_id: run, workflow_job_run_backend_id: job };
}

/** Protobuf's JSON may spell a field `signed_url` or `signedUrl`. */
function inSnakeCase(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(inSnakeCase);
  if (typeof value !== 'object' || value === null) return value ?? undefined;
  const rename = (key: string): string => key.replace(/[A-Z]/g, '_$&').toLowerCase();
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [rename(key), inSnakeCase(field)]));
}

export function masked(url = ''): string {
  log.mask(URL.parse(url)?.searchParams.get('sig') ?? '');
  return url;
}

/** Undefined where there is none of this kind, as on GitHub Enterprise Server. */
export function openArtifactService(): ArtifactService | undefined {
  const { ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: token, GITHUB_SERVER_URL: server } = process.env;
  const host = new URL(server || 'https://github.com').hostname;
  if (!url || !token || !/^github\.com$|\.ghe\.com$|\.localhost$/.test(host)) return undefined;
  const ids = idsIn(token);
  return {
    ids,
    async call(method, fields) {
      const response = await request(new URL(`/twirp/${SERVICE}/${method}`, url).href, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        json: { ...ids, ...fields },
        idempotent: true,
        attempts: ATTEMPTS,
      });
      if (response.status === REFUSALS[method]) return {};
      const reply = response.json<{ msg: unknown }>();
      if (response.ok && reply) return inSnakeCase(reply) as object;
      const said = typeof reply?.msg === 'string' ? `: ${reply.msg.slice(0, 500)}` : '.';
      throw new UserError(`The artifact service answered ${response.status}${said}`);
    },
  };
}
