import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream, statSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { job, log, messageOf, request, UserError } from '@pitcrew/toolkit';
import { download } from '@pitcrew/toolkit/cache';

export interface Artifact {
  /** Without the suite's prefix. */
  name: string;
  /** Orders artifacts by age. Ids alone do not. */
  order: [seconds: number, nanos: number, id: number];
  /** Saves it, and returns the file. */
  download(): Promise<string>;
}

/** One suite's artifacts in this workflow run, of all its attempts. Each is a single gzip file. */
export interface Artifacts {
  list(): Promise<Artifact[]>;
  /** False when this attempt has one of that name already, finished or not. */
  upload(name: string, file: string): Promise<boolean>;
}

const MIME_TYPE = 'application/gzip';
const SINGLE_FILE_VERSION = 7;
// A run can be re-run for 30 days.
const KEPT_DAYS = 35;
const ATTEMPTS = 5;

/** Different suites never share a prefix, and none has a character that an artifact's name may not. */
function prefixOf(suite: string): string {
  const safe = suite.toLowerCase().replace(/[^a-z0-9_-]+/g, '_');
  const hash = createHash('sha256').update(suite).digest('hex').slice(0, 8);
  return `pitcrew.${safe === suite ? safe : `${safe}~${hash}`}.`;
}

function masked(url: string): string {
  log.mask(URL.parse(url)?.searchParams.get('sig') ?? '');
  return url;
}

async function call(service: string, method: string, _type: string, json: object): Promise<object> {
  const response = await request(new URL(`/twirp/${service}/${method}`, process.env.ACTIONS_RESULTS_URL).href, {
    method: 'POST',
    headers: { authorization: `Bearer ${process.env.ACTIONS_RUNTIME_TOKEN}` },
    json,
    idempotent: true,
    attempts: ATTEMPTS,
  });
  if (response.status === 409 && method === 'CreateArtifact') return { ok: false };
  const reply = response.json<{ msg: string }>();
  if (response.ok && reply) return reply;
  throw new UserError(`The artifact service answered ${response.status}${reply?.msg ? `: ${reply.msg}` : '.'}`);
}

async function putBlob(url: string, file: string): Promise<{ size: string; hash: { value: string } }> {
  const size = String(statSync(file).size);
  const headers = { 'x-ms-blob-type': 'BlockBlob', 'content-type': MIME_TYPE, 'content-length': size };
  const response = await request(url, {
    method: 'PUT',
    headers,
    body: () => createReadStream(file),
    attempts: ATTEMPTS,
  });
  if (!response.ok) throw new UserError(`The artifact storage answered an upload with ${response.status}.`);
  const hash = createHash('sha256');
  await pipeline(createReadStream(file), hash);
  return { size, hash: { value: `sha256:${hash.digest('hex')}` } };
}

/** Undefined where there is no artifact service of this kind, as on GitHub Enterprise Server. */
export async function openArtifacts(suite: string): Promise<Artifacts | undefined> {
  const library = await import(/* webpackIgnore: true */ '@pitcrew/vendor/artifact');
  if (!process.env.ACTIONS_RESULTS_URL || !process.env.ACTIONS_RUNTIME_TOKEN || library.isGhes()) return undefined;
  const client = new library.ArtifactServiceClientJSON({ request: call });
  const ids = library.getBackendIdsFromToken();
  const prefix = prefixOf(suite);

  return {
    async list() {
      const { artifacts } = await client.ListArtifacts(ids);
      return artifacts
        .filter(({ name }) => name.startsWith(prefix))
        .map(({ name, createdAt, databaseId, workflowRunBackendId, workflowJobRunBackendId }) => ({
          name: name.slice(prefix.length),
          order: [Number(createdAt?.seconds ?? 0), createdAt?.nanos ?? 0, Number(databaseId)],
          async download() {
            const { signedUrl } = await client.GetSignedArtifactURL({
              workflowRunBackendId,
              workflowJobRunBackendId,
              name,
            });
            const file = path.join(job.makeTempDirectory('artifact'), 'content.gz');
            await pipeline(download(masked(signedUrl)), createWriteStream(file)).catch((error: unknown) => {
              throw new UserError(`Cannot download the artifact ${name}: ${messageOf(error)}`);
            });
            return file;
          },
        }));
    },

    async upload(shortName, file) {
      const name = prefix + shortName;
      const isKeptLonger = Number(process.env.GITHUB_RETENTION_DAYS) > KEPT_DAYS;
      const expiry = { seconds: String(Math.round(Date.now() / 1000) + KEPT_DAYS * 86_400), nanos: 0 };
      const created = await client.CreateArtifact({
        ...ids,
        name,
        version: SINGLE_FILE_VERSION,
        mimeType: { value: MIME_TYPE },
        expiresAt: isKeptLonger ? expiry : undefined,
      });
      if (!created.ok) return false;
      const content = await putBlob(masked(created.signedUploadUrl), file);
      const { ok } = await client.FinalizeArtifact({ ...ids, name, ...content });
      if (!ok) throw new UserError(`The artifact service did not keep ${name}.`);
      return true;
    },
  };
}
