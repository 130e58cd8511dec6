import { fileURLToPath } from 'node:url';
import { orUndefined, UserError } from '../../index.ts';

export interface BucketAddress {
  bucket: string;
  /** Empty, or ends with a slash. */
  prefix: string;
  profile?: string;
  region?: string;
  endpoint?: string;
}

export type Address = BucketAddress | { folder: string };

const OPTIONS = ['profile', 'region', 'endpoint'];

/** Where `PITCREW_CACHE_URL` moves the cache. Undefined for GitHub's own. A malformed URL throws. */
export function storeAddress(text = process.env.PITCREW_CACHE_URL?.trim()): Address | undefined {
  if (!text) return undefined;
  const url = URL.parse(text);
  const malformed = (reason: string): UserError => {
    // The text before an @ may be a secret key.
    const shown = text.includes('@') ? 'set' : JSON.stringify(text);
    return new UserError(`PITCREW_CACHE_URL is ${shown}: ${reason}. Expected s3://bucket/prefix or file:///folder.`);
  };
  if (!url || !/^(s3|file):\/\//i.test(text)) throw malformed('it is neither kind of address');
  if (url.username || url.password) throw malformed('keys do not belong in it');
  if (text.includes('#')) throw malformed('a # in a name is written %23');

  if (url.protocol === 'file:') {
    const folder = orUndefined(() => fileURLToPath(url));
    if (!folder) throw malformed("the folder's path must be absolute, so three slashes come before it");
    if (url.search) throw malformed('a folder takes no options');
    if (url.pathname === '/') throw malformed('it names no folder');
    return { folder };
  }

  if (!/^[a-z\d][\w.-]+[a-z\d]$/.test(url.host)) throw malformed(`"${url.host}" is not the name of a bucket`);
  const unknown = [...url.searchParams.keys()].find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined) throw malformed(`its options are ${OPTIONS.join(', ')}, and not "${unknown}"`);
  const [profile, region, endpoint] = OPTIONS.map((name) => url.searchParams.get(name) || undefined);
  if (region && !/^[\w-]+$/.test(region)) throw malformed(`"${region}" is not a region`);
  if (endpoint && !/^https?:$/.test(URL.parse(endpoint)?.protocol ?? ''))
    throw malformed('its endpoint is no http(s) address');
  const path = orUndefined(() => decodeURIComponent(url.pathname));
  if (path === undefined) throw malformed('a % in a name is written %25');
  const folders = path.split('/').filter(Boolean);
  return { bucket: url.host, prefix: folders.map((name) => `${name}/`).join(''), profile, region, endpoint };
}
