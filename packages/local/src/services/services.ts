import path from 'node:path';
import { artifactRoutes } from './artifacts/protocol.ts';
import { ArtifactStore } from './artifacts/store.ts';
import { Blobs } from './blobs.ts';
import { cacheV1Routes } from './cache/protocol-v1.ts';
import { cacheV2Routes } from './cache/protocol-v2.ts';
import { CacheStore } from './cache/store.ts';
import { API_PATH } from './github/api.ts';
import { Clouds, type Trust } from './clouds/index.ts';
import { githubRoutes, GitHubState } from './github/github.ts';
import { unservedRoutes } from './github/unserved.ts';
import { listen } from './http/server.ts';
import { Traffic } from './http/traffic.ts';
import { type JobIdentity, Jobs } from './jobs.ts';
import { Issuer } from './oidc/issuer.ts';

export interface ServiceOptions {
  /** Where everything is stored. Starting again on the same folder finds the cache as it was. */
  directory: string;
  /** `v2` is what github.com speaks, and `v1` what Enterprise Server does. */
  cacheProtocol?: 'v1' | 'v2';
  /** Whom the local cloud token services let in. */
  trust?: Trust;
  /** The IPv4 address to listen on, such as a Docker bridge's. The default is loopback. */
  host?: string;
}

/** What the runner hands to a job so that it finds the services. */
export interface Connection {
  /** For JavaScript actions only. */
  actionEnv: Record<string, string>;
  /** For every step. */
  stepEnv: Record<string, string>;
  githubToken: string;
  apiUrl: string;
  graphqlUrl: string;
  /** The job's calls to GitHub's API that were not served, since this was last asked. */
  takeUnservedCalls(): string[];
  /** To be masked. */
  secrets: string[];
  close(): void;
}

export interface Services {
  url: string;
  apiUrl: string;
  traffic: Traffic;
  blobs: Blobs;
  cache: CacheStore;
  github: GitHubState;
  artifacts: ArtifactStore;
  oidc: Issuer;
  clouds: Clouds;
  connect: (job: JobIdentity) => Promise<Connection>;
  close(): Promise<void>;
}

export async function startServices(options: ServiceOptions): Promise<Services> {
  const { directory, cacheProtocol = 'v2', trust, host } = options;
  const traffic = new Traffic();
  const server = await listen(traffic, host);
  const { url } = server;
  const jobs = new Jobs();

  const blobs = new Blobs(path.join(directory, 'blobs'), url);
  server.add(blobs.routes());

  const artifacts = new ArtifactStore(path.join(directory, 'artifacts'), blobs);
  server.add(artifactRoutes(artifacts, blobs, jobs));

  const cache = new CacheStore(path.join(directory, 'cache'), blobs);
  server.add([...cacheV2Routes(cache, blobs, jobs), ...cacheV1Routes(cache, blobs, jobs)]);

  const github = new GitHubState();
  server.add(githubRoutes(github, cache, jobs));

  const oidc = new Issuer(url);
  const clouds = new Clouds(url, oidc, trust);
  server.add([...oidc.routes(), ...clouds.routes(), ...unservedRoutes(jobs)]);

  async function connect(identity: JobIdentity): Promise<Connection> {
    const grant = await jobs.admit(identity);
    if (identity.pullRequest) github.pulls.addFromEvent(identity.pullRequest);
    const idTokens = oidc.offer(identity);
    return {
      actionEnv: {
        ACTIONS_RUNTIME_URL: `${url}/`,
        ACTIONS_RUNTIME_TOKEN: grant.runtimeToken,
        ACTIONS_CACHE_URL: `${url}/`,
        ACTIONS_RESULTS_URL: `${url}/`,
        PITCREW_CLOUDS_URL: clouds.url,
        ...(cacheProtocol === 'v2' && { ACTIONS_CACHE_SERVICE_V2: 'True' }),
        ...(grant.cacheMode && { ACTIONS_CACHE_MODE: grant.cacheMode }),
      },
      stepEnv: idTokens.env,
      githubToken: grant.githubToken,
      apiUrl: url + API_PATH,
      graphqlUrl: `${url}/api/graphql`,
      takeUnservedCalls: () => grant.unservedCalls.splice(0),
      secrets: [grant.runtimeToken, grant.githubToken, ...idTokens.secrets],
      close() {
        artifacts.release(grant);
        cache.release(grant);
        idTokens.withdraw();
        jobs.dismiss(grant);
      },
    };
  }

  return {
    url,
    apiUrl: url + API_PATH,
    traffic,
    blobs,
    artifacts,
    cache,
    github,
    oidc,
    clouds,
    connect,
    close: () => server.close(),
  };
}
