// The objects that GitHub embeds in many replies and events, with every field that its schema requires.

const USER_LINKS = 'avatar events followers following gists organizations received_events repos starred subscriptions';
const REPOSITORY_LINKS =
  'archive assignees blobs branches clone collaborators comments commits compare contents contributors deployments ' +
  'downloads events forks git git_commits git_refs git_tags hooks issue_comment issue_events issues keys labels ' +
  'languages merges milestones notifications pulls releases ssh stargazers statuses subscribers subscription svn ' +
  'tags teams trees';
const REPOSITORY_COUNTS =
  'forks forks_count network_count open_issues open_issues_count size stargazers_count subscribers_count watchers ' +
  'watchers_count';
const REPOSITORY_FLAGS =
  'archived disabled fork has_discussions has_downloads has_issues has_pages has_projects has_wiki';

/** The same value for each of the space-separated names. */
export function fields<Value>(names: string, value: Value): Record<string, Value> {
  return Object.fromEntries(names.split(' ').map((name) => [name, value]));
}

/** `url`, `html_url`, and `<name>_url` for each of the space-separated names. */
export function links(url: string, names: string): Record<string, string> {
  const named = names.split(' ').map((name) => [`${name}_url`, `${url}/${name}`] as const);
  return { url, html_url: url, ...Object.fromEntries(named) };
}

export function timestamp(milliseconds: number): string {
  return new Date(milliseconds).toISOString();
}

export function userJson(apiUrl: string, login: string): object {
  return {
    ...links(`${apiUrl}/users/${encodeURIComponent(login)}`, USER_LINKS),
    id: 1,
    node_id: `U_${login}`,
    login,
    type: login.endsWith('[bot]') ? 'Bot' : 'User',
    gravatar_id: '',
    site_admin: false,
  };
}

export function repositoryJson(apiUrl: string, fullName: string, defaultBranch = 'main'): object {
  const [owner = '', name] = fullName.split('/');
  return {
    ...links(`${apiUrl}/repos/${fullName}`, REPOSITORY_LINKS),
    ...fields(REPOSITORY_COUNTS, 0),
    ...fields(REPOSITORY_FLAGS, false),
    ...fields('description homepage language license mirror_url', null),
    ...fields('created_at pushed_at updated_at', timestamp(0)),
    id: 1,
    node_id: `R_${fullName}`,
    name,
    full_name: fullName,
    owner: userJson(apiUrl, owner),
    default_branch: defaultBranch,
    private: true,
    visibility: 'private',
    topics: [],
  };
}
