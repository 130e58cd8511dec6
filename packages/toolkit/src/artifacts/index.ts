export {
  type Artifact,
  downloadArtifact,
  hasArtifactService,
  listArtifacts,
  uploadArtifact,
  uploadFileArtifact,
  type UploadOptions,
} from './artifacts.ts';
export { ArtifactExistsError, ArtifactQuotaError } from './errors.ts';
