import { job, messageOf, UserError } from '@pitcrew/toolkit';
import { createGitHub, explainFailure, type GitHub, statusOf } from '@pitcrew/toolkit/github';
import type { Plan } from './plan.ts';
import { isStable } from './versions.ts';

// GitHub answers 422 past the first 1,000 releases.
const PAGE_SIZE = 100;
const DRAFT_PAGES = 10;

export interface Found {
  id: number;
  draft: boolean;
  body?: string | null;
  html_url: string;
}

/**
 * The release of one version. Only a version tag gets one, after the push and in a single request: an immutable
 * release locks its tag, and cannot be completed later.
 */
export class GitHubRelease {
  readonly #github: GitHub;
  readonly #plan: Plan;

  constructor(token: string, plan: Plan) {
    this.#github = createGitHub(token);
    this.#plan = plan;
  }

  /** The published release, or else a draft for the tag. */
  async find(): Promise<Found | undefined> {
    try {
      return (await this.#published()) ?? (await this.#draft());
    } catch (error) {
      throw explainFailure(error, `look up the release ${this.#plan.version}`, 'contents: write');
    }
  }

  /** Returns its page. A draft keeps its assets, and its text if it has any. */
  async publish(notes: string, draft?: Found): Promise<string> {
    const { version, isLatest } = this.#plan;
    const { repos } = this.#github.rest;
    const release = {
      ...job.repository,
      tag_name: version,
      body: draft?.body || notes,
      draft: false,
      prerelease: !isStable(version),
      make_latest: isLatest ? ('true' as const) : ('false' as const),
    };
    try {
      const { data } = await (draft
        ? repos.updateRelease({ ...release, release_id: draft.id })
        : repos.createRelease({ ...release, name: version }));
      return data.html_url;
    } catch (error) {
      // The answer may have been lost, or another run may have been quicker.
      const published = await this.#published().catch(() => undefined);
      if (published) return published.html_url;
      if (/immutable release/.test(messageOf(error))) {
        throw new UserError(
          `${version} once had an immutable release, so it can never have another. Release a new version.`,
        );
      }
      const { message } = explainFailure(error, `publish the release ${version}`, 'contents: write');
      throw new UserError(`${message}\nThe tags are in place. Running this job again finishes the release.`);
    }
  }

  async #published(): Promise<Found | undefined> {
    try {
      return (await this.#github.rest.repos.getReleaseByTag({ ...job.repository, tag: this.#plan.version })).data;
    } catch (error) {
      if (statusOf(error) === 404) return undefined;
      throw error;
    }
  }

  /** A draft is found only by listing, newest first. */
  async #draft(): Promise<Found | undefined> {
    for (let page = 1; page <= DRAFT_PAGES; page++) {
      const { data } = await this.#github.rest.repos.listReleases({ ...job.repository, per_page: PAGE_SIZE, page });
      const found = data.find(({ draft, tag_name: tag }) => draft && tag === this.#plan.version);
      if (found || data.length < PAGE_SIZE) return found;
    }
    return undefined;
  }
}
