import { createHash } from 'node:crypto';
import type { Readable } from 'node:stream';
import { exchange, request, UserError } from '@pitcrew/toolkit';
import { ATTEMPTS, type Listed, masked, openArtifactService } from './artifact-service.ts';

export interface Artifact {
  /** Without the suite's prefix. */
  name: string;
  /** Orders artifacts by age. Ids alone do not. */
  order: [milliseconds: number, id: number];
  /** Whether this job uploaded it. */
  isOwn: boolean;
  /** @param read starts again if the transfer breaks off */
  download<Result>(read: (content: Readable) => Promise<Result>): Promise<Result>;
}

/** One suite's artifacts in this workflow run, of all its attempts. Each is a single gzip file. */
export interface Artifacts {
  list(): Promise<Artifact[]>;
  /** False when this attempt has one of that name already, finished or not. */
  upload(name: string, content: Buffer): Promise<boolean>;
}

const MIME_TYPE = 'application/gzip';
const SINGLE_FILE_VERSION = 7;
// A run can be re-run for 30 days.
const KEPT_DAYS = 35;

export const runAttempt = (): number => Number(process.env.GITHUB_RUN_ATTEMPT) || 1;

/** Different suites never share a prefix, and none has a character that an artifact's name may not. */
function prefixOf(suite: string): string {
  const safe = suite.toLowerCase().replace(/[^a-z0-9_-]+/g, '_');
  const hash = createHash('sha256').update(suite).digest('hex').slice(0, 8);
  return `pitcrew.${safe === suite ? safe : `${safe}~${hash}`}.`;
}

async function putBlob(url: string, body: Buffer): Promise<void> {
  const headers = { 'x-ms-blob-type': 'BlockBlob', 'content-type': MIME_TYPE };
  const { ok, status } = await request(url, { method: 'PUT', headers, body, attempts: ATTEMPTS });
  if (!ok) throw new UserError(`The artifact storage answered an upload with ${status}.`);
}

/** Undefined where there is no artifact service. */
export function openArtifacts(suite: string): Artifacts | undefined {
  const service = openArtifactService();
  if (!service) return undefined;
  const prefix = prefixOf(suite);

  const toArtifact = ({ name, workflow_run_backend_id, workflow_job_run_backend_id, ...listed }: Listed): Artifact => ({
    name: name.slice(prefix.length),
    order: [Date.parse(listed.created_at ?? '') || 0, Number(listed.database_id ?? 0)],
    isOwn: workflow_job_run_backend_id === service.ids.workflow_job_run_backend_id,
    async download(read) {
      const which = { name, workflow_run_backend_id, workflow_job_run_backend_id };
      const { signed_url: url } = await service.call('GetSignedArtifactURL', which);
      const answer = await exchange(masked(url), { attempts: ATTEMPTS }, async (response) =>
        response.statusCode === 200 ? { result: await read(response) } : response.resume().statusCode,
      );
      if (typeof answer === 'object') return answer.result;
      throw new UserError(`Cannot download the artifact ${name}: its storage answered ${answer}.`);
    },
  });

  const list = async (): Promise<Artifact[]> => {
    const { artifacts = [] } = await service.call('ListArtifacts', {});
    return artifacts.filter(({ name }) => name.startsWith(prefix)).map(toArtifact);
  };

  return {
    list,
    async upload(shortName, content) {
      const name = prefix + shortName;
      const isKeptLonger = Number(process.env.GITHUB_RETENTION_DAYS) > KEPT_DAYS;
      const created = await service.call('CreateArtifact', {
        name,
        version: SINGLE_FILE_VERSION,
        mime_type: MIME_TYPE,
        expires_at: isKeptLonger ? new Date(Date.now() + KEPT_DAYS * 86_400_000).toISOString() : undefined,
      });
      if (!created.ok) return false;
      await putBlob(masked(created.signed_upload_url), content);
      const hash = `sha256:${createHash('sha256').update(content).digest('hex')}`;
      const { ok } = await service.call('FinalizeArtifact', { name, size: String(content.length), hash });
      // If the answer was lost, the call that was sent again has found the upload finished.
      if (ok || (await list()).some((one) => one.isOwn && one.name === shortName)) return true;
      throw new UserError(`The artifact service did not keep ${name}.`);
    },
  };
}
