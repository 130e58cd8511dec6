// With no `context`, docker/build-push-action builds the commit. This action builds the workspace, which holds more.
import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { job, log, plural } from '@pitcrew/toolkit';
import type { Progress } from '../buildx/progress.ts';
import type { Settings } from '../interface.ts';
import { Dockerignore } from './dockerignore.ts';
import { findEntering, listUncommitted, sourcesOf } from './uncommitted.ts';

// What google-github-actions/auth and get-gke-credentials write into the workspace.
const CREDENTIAL_FILES = ['**/gha-creds-*.json', '**/gha-kubeconfig-*'];
const CREDENTIAL_VARIABLES = [
  'AWS_SHARED_CREDENTIALS_FILE',
  'AWS_WEB_IDENTITY_TOKEN_FILE',
  'AZURE_FEDERATED_TOKEN_FILE',
  'CLOUDSDK_AUTH_CREDENTIAL_FILE_OVERRIDE',
  'GOOGLE_APPLICATION_CREDENTIALS',
  'GOOGLE_GHA_CREDS_PATH',
  'KUBECONFIG',
];
const MAX_NAMES_SHOWN = 10;

export interface Workspace {
  /** The Dockerfile to build from. */
  file: string;
  /** Warns of the uncommitted files that the build's steps have read. */
  warnOfUncommitted(progress: Progress): void;
}

/** Patterns for the uncommitted files that a login has pointed a variable at. */
function credentialsInVariables(uncommitted: readonly string[]): string[] {
  return CREDENTIAL_VARIABLES.flatMap((name) => process.env[name]?.split(path.delimiter) ?? [])
    .map((file) => path.relative(job.workspace, file).replaceAll(path.sep, '/'))
    .filter((file) => uncommitted.some((listed) => `${file}/`.startsWith(`${listed}/`)))
    .map((file) => `/${file.replace(/[*?[\\]/g, '\\$&')}`);
}

function keepsGitFolder(settings: Settings): boolean {
  return settings['build-args'].some((text) => /^BUILDKIT_CONTEXT_KEEP_GIT_DIR=(1|t|true)$/i.test(text));
}

/**
 * Keeps `.git` and credential files out of the context without changing the workspace. BuildKit prefers an ignore file
 * that is named after the Dockerfile, so a copy of the Dockerfile gets one, with the user's rules and then these.
 */
export async function prepareWorkspace(dockerfile: string, settings: Settings, folder: string): Promise<Workspace> {
  const uncommitted = await listUncommitted();
  const patterns = [...CREDENTIAL_FILES, ...credentialsInVariables(uncommitted)];
  if (!keepsGitFolder(settings)) patterns.push('**/.git');
  const isFile = (name: string): boolean => statSync(name, { throwIfNoEntry: false })?.isFile() ?? false;
  const usersFile = [`${dockerfile}.dockerignore`, '.dockerignore'].find(isFile);
  const usersRules = usersFile ? readFileSync(usersFile) : Buffer.alloc(0);
  const rules = Buffer.concat([usersRules, Buffer.from(`\n${patterns.join('\n')}\n`)]);

  const file = path.join(folder, 'dockerfile', path.basename(dockerfile));
  mkdirSync(path.dirname(file));
  copyFileSync(dockerfile, file);
  writeFileSync(`${file}.dockerignore`, rules);
  // buildx looks for a build policy beside the Dockerfile.
  if (existsSync(`${dockerfile}.rego`)) copyFileSync(`${dockerfile}.rego`, `${file}.rego`);

  function warnOfUncommitted({ vertices }: Progress): void {
    const sources = vertices.flatMap(({ name }) => sourcesOf(name));
    const entering = findEntering(uncommitted, sources, new Dockerignore(rules.toString()));
    if (entering.length === 0) return;
    const more = entering.length > MAX_NAMES_SHOWN ? ', …' : '';
    log.warning(
      `The build read ${plural(entering.length, 'path')} where the workspace differs from the commit: ` +
        `${entering.slice(0, MAX_NAMES_SHOWN).join(', ')}${more}. Set "context: ." to build the workspace as it is, ` +
        `or "context: '{{defaultContext}}'" to build the commit, as docker/build-push-action does by default.`,
    );
  }
  return { file, warnOfUncommitted };
}
