import path from 'node:path';
import { log, orWarn } from '@pitcrew/toolkit';
import { uploadArtifact } from '@pitcrew/toolkit/artifacts';

/** A suite's name may have characters that an artifact's may not. */
export const artifactName = (name: string): string => name.replace(/["\\/:<>|*?\r\n]/g, '_');

/** Uploads the report and the coverage, and returns whether that worked. The verdict does not depend on it. */
export async function uploadMerged(
  name: string,
  reportPath: string,
  coverageFiles: string[],
  retentionDays: number | undefined,
): Promise<boolean> {
  const files = [reportPath, ...coverageFiles];
  const id = await orWarn('The merged results were not uploaded', () =>
    uploadArtifact(name, files, path.dirname(reportPath), { retentionDays }),
  );
  if (id !== undefined) log.info(`Uploaded the merged results as the artifact ${name}.`);
  return id !== undefined;
}
