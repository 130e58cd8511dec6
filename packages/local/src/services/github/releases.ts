import { links, timestamp, userJson } from '@pitcrew/local/payloads';
import { Refusal } from '../http/routes.ts';
import type { Endpoint, RestCall } from './api.ts';
import { page } from './paging.ts';
import { allows } from './permissions.ts';

export interface Release {
  id: number;
  repository: string;
  tag: string;
  name: string;
  body: string;
  draft: boolean;
  prerelease: boolean;
}

export class Releases {
  readonly all: Release[] = [];
  /** Tags whose immutable release was deleted. GitHub never lets them have another. */
  readonly retiredTags = new Set<string>();
  /** The release that is marked as the latest, by repository. */
  readonly latest = new Map<string, Release>();

  add(given: Pick<Release, 'tag'> & Partial<Release>): Release {
    const defaults = { repository: 'local/project', name: '', body: '', draft: false, prerelease: false };
    const release = { id: this.all.length + 1, ...defaults, ...given };
    this.all.push(release);
    return release;
  }

  published(repository: string, tag: string | undefined): Release | undefined {
    return this.all.find((release) => release.repository === repository && release.tag === tag && !release.draft);
  }
}

interface Fields {
  tag_name?: string;
  name?: string;
  body?: string;
  draft?: boolean;
  prerelease?: boolean;
  make_latest?: string;
}

const MAX_BODY_LENGTH = 125_000;

function invalid(field: string, code: string, message?: string): Refusal {
  const errors = [{ resource: 'Release', code, field, message }];
  return new Refusal(422, 'Validation Failed', { message: 'Validation Failed', errors });
}

function releaseJson({ apiUrl }: RestCall, { id, repository, tag, ...shown }: Release): object {
  return {
    ...links(`${apiUrl}/repos/${repository}/releases/${id}`, 'assets upload tarball zipball'),
    ...shown,
    id,
    node_id: `RE_${id}`,
    tag_name: tag,
    target_commitish: 'main',
    created_at: timestamp(0),
    published_at: shown.draft ? null : timestamp(0),
    author: userJson(apiUrl, 'github-actions[bot]'),
    assets: [],
  };
}

export function releaseEndpoints(releases: Releases): Endpoint[] {
  /** Creates a release, or changes the `existing` one. */
  function store(call: RestCall, existing?: Release): object {
    const { tag_name: tag = existing?.tag, make_latest: latest = 'true', ...given } = call.body as Fields;
    const { name = '', body = '', draft = false, prerelease = false } = { ...existing, ...given };
    if (!tag) throw invalid('tag_name', 'missing_field');
    if (body.length > MAX_BODY_LENGTH) throw invalid('body', 'custom', 'body is too long');
    const isPublishing = !draft && existing?.draft !== false;
    if (isPublishing && releases.published(call.repository, tag)) throw invalid('tag_name', 'already_exists');
    if (isPublishing && releases.retiredTags.has(tag)) {
      throw invalid('tag_name', 'custom', 'tag_name was used by an immutable release');
    }
    const values = { repository: call.repository, tag, name, body, draft, prerelease };
    const release = existing ? Object.assign(existing, values) : releases.add(values);
    if (isPublishing && !prerelease && latest !== 'false') releases.latest.set(call.repository, release);
    return releaseJson(call, release);
  }

  return [
    {
      operation: 'releases.list',
      route: 'GET /repos/{owner}/{repo}/releases',
      needs: 'contents: read',
      handle(call) {
        const seesDrafts = call.job !== undefined && allows(call.job, 'contents: write');
        const found = releases.all.filter(
          ({ repository, draft }) => repository === call.repository && (seesDrafts || !draft),
        );
        return page(call, found.reverse(), (shown) => shown.map((release) => releaseJson(call, release)));
      },
    },
    {
      operation: 'releases.getByTag',
      route: 'GET /repos/{owner}/{repo}/releases/tags/{tag*}',
      needs: 'contents: read',
      handle(call) {
        const release = releases.published(call.repository, call.params.tag);
        if (!release) throw new Refusal(404, 'Not Found');
        return { status: 200, json: releaseJson(call, release) };
      },
    },
    {
      operation: 'releases.create',
      route: 'POST /repos/{owner}/{repo}/releases',
      needs: 'contents: write',
      handle: (call) => ({ status: 201, json: store(call) }),
    },
    {
      operation: 'releases.update',
      route: 'PATCH /repos/{owner}/{repo}/releases/{release_id}',
      needs: 'contents: write',
      handle(call) {
        const release = releases.all.find(({ id }) => id === Number(call.params.release_id));
        if (release?.repository !== call.repository) throw new Refusal(404, 'Not Found');
        return { status: 200, json: store(call, release) };
      },
    },
  ];
}
