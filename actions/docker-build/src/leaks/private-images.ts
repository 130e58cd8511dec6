// The layer cache holds the base images too, and the forks of a public repository can read it.
import { homedir } from 'node:os';
import path from 'node:path';
import { cancellation, orUndefined, readJsonFile, request } from '@pitcrew/toolkit';

interface DockerConfig {
  auths?: object;
  credHelpers?: object;
}

const HUB = 'registry-1.docker.io';
const HUB_NAME = /^(index\.|registry-1\.)?docker\.io$/;
const IMAGE = /^(?:(?<host>localhost|[^/]*[.:][^/]*)\/)?(?<name>[^:@]+)(?::(?<tag>[^@]+))?(?:@(?<digest>.+))?$/;
const MANIFEST_TYPES = [
  'application/vnd.oci.image.index.v1+json',
  'application/vnd.oci.image.manifest.v1+json',
  'application/vnd.docker.distribution.manifest.list.v2+json',
  'application/vnd.docker.distribution.manifest.v2+json',
];

/** Where a registry has the image's manifest. */
export function locateManifest(image: string): URL {
  const { host = HUB, name, tag = 'latest', digest } = IMAGE.exec(image)?.groups ?? {};
  if (!name) throw new Error(`"${image}" is not the name of an image`);
  const isOnHub = HUB_NAME.test(host);
  const repository = isOnHub && !name.includes('/') ? `library/${name}` : name;
  // Like Docker, which speaks plain HTTP to loopback.
  const scheme = /^(localhost|127\.[\d.]+)(:|$)/.test(host) ? 'http' : 'https';
  return new URL(`${scheme}://${isOnHub ? HUB : host}/v2/${repository}/manifests/${digest ?? tag}`);
}

/** The registries for which Docker has a login. */
function listLogins(): string[] {
  const file = path.join(process.env.DOCKER_CONFIG || path.join(homedir(), '.docker'), 'config.json');
  const configs = [
    orUndefined(() => readJsonFile(file)),
    orUndefined((): unknown => JSON.parse(process.env.DOCKER_AUTH_CONFIG ?? '')),
  ] as (DockerConfig | undefined)[];
  return configs
    .flatMap((config) => Object.keys({ ...config?.auths, ...config?.credHelpers }))
    .map((address) => address.replace(/^\w+:\/\//, '').replace(/\/.*/, ''))
    .map((host) => (HUB_NAME.test(host) ? HUB : host));
}

/** Asks as a client without a login does. Docker Hub does not count HEAD as a pull. */
async function isPublic(manifest: URL): Promise<boolean> {
  const accept = MANIFEST_TYPES.join();
  const first = await request(manifest.href, { method: 'HEAD', headers: { accept } });
  const challenge = first.headers['www-authenticate'] ?? '';
  const realm = /^Bearer .*?realm="([^"]+)"/i.exec(challenge)?.[1];
  if (first.ok || !realm) return first.ok;

  const tokenUrl = new URL(realm);
  for (const [, name = '', value = ''] of challenge.matchAll(/\b(service|scope)="([^"]*)"/g)) {
    tokenUrl.searchParams.set(name, value);
  }
  const reply = (await request(tokenUrl.href)).json<{ token: string; access_token: string }>();
  const token = reply?.token ?? reply?.access_token;
  if (!token) return false;
  return (await request(manifest.href, { method: 'HEAD', headers: { accept, authorization: `Bearer ${token}` } })).ok;
}

/** The first of the images whose registry the job has a login for, and does not give it out without one. */
export async function findPrivateImage(images: readonly string[]): Promise<string | undefined> {
  const logins = listLogins();
  async function mayBePrivate(image: string): Promise<boolean> {
    try {
      const manifest = locateManifest(image);
      return logins.includes(manifest.host) && !(await isPublic(manifest));
    } catch {
      cancellation.throwIfAborted();
      return true;
    }
  }
  const answers = await Promise.all(images.map(mayBePrivate));
  return images.find((_, index) => answers[index]);
}
