import type { Blobs } from '../blobs.ts';
import { Refusal, type Route } from '../http/routes.ts';
import { twirpRoute } from '../http/twirp.ts';
import type { Grant, Jobs } from '../jobs.ts';
import { type Artifact, type ArtifactStore, ZIP } from './store.ts';

interface Body {
  workflow_run_backend_id: string;
  workflow_job_run_backend_id: string;
  name: string;
  mime_type: string;
  expires_at: string;
  size: string;
  hash: string;
  name_filter: string;
  id_filter: string;
}

export function artifactRoutes(store: ArtifactStore, blobs: Blobs, jobs: Jobs): Route[] {
  const route = (operation: string, method: string, handle: (body: Partial<Body>, job: Grant) => object): Route =>
    twirpRoute(`artifact.${operation}`, `ArtifactService/${method}`, async (request) => {
      const job = jobs.authenticate(request, 'runtimeToken');
      const body = await request.json<Body>();
      if (body.workflow_run_backend_id !== job.runBackendId) throw new Refusal(403, 'the token is for another run');
      return handle(body, job);
    });
  const ofRun = ({ github }: Grant, where: Partial<Artifact>): Artifact[] =>
    store.list({ repository: github.repository, runId: github.run_id, ...where });
  const named = (
    { name = '', workflow_job_run_backend_id: jobBackendId = '' }: Partial<Body>,
    job: Grant,
  ): Artifact => {
    const [artifact] = ofRun(job, { name, jobBackendId });
    if (!artifact) throw new Refusal(404, 'artifact not found');
    return artifact;
  };

  return [
    route('create', 'CreateArtifact', ({ name = '', mime_type: mimeType = ZIP, expires_at: expiresAt }, job) => ({
      ok: true,
      signed_upload_url: blobs.signedUrl(store.begin(job, name, mimeType, expiresAt), 'w'),
    })),

    route('finalize', 'FinalizeArtifact', ({ name = '', size = '0', hash }, job) => ({
      ok: true,
      artifact_id: String(store.finish(job, name, Number(size), hash).id),
    })),

    route('list', 'ListArtifacts', ({ name_filter: name, id_filter: id }, job) => ({
      artifacts: ofRun(job, { name, id: id === undefined ? id : Number(id) }).map((artifact) => ({
        workflow_run_backend_id: job.runBackendId,
        workflow_job_run_backend_id: artifact.jobBackendId,
        database_id: String(artifact.id),
        name: artifact.name,
        size: String(artifact.size),
        created_at: new Date(artifact.createdAt),
        digest: artifact.digest,
      })),
    })),

    route('url', 'GetSignedArtifactURL', (body, job) => {
      const { blob, name, mimeType } = named(body, job);
      const file = encodeURIComponent(mimeType === ZIP && !name.endsWith('.zip') ? `${name}.zip` : name);
      const headers = { rsct: mimeType, rscd: `attachment; filename*=UTF-8''${file.replaceAll("'", '%27')}` };
      return { signed_url: blobs.signedUrl(blob, 'r', headers) };
    }),

    route('delete', 'DeleteArtifact', (body, job) => {
      const artifact = named(body, job);
      store.delete(artifact);
      return { ok: true, artifact_id: String(artifact.id) };
    }),
  ];
}
