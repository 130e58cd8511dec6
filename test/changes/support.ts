import path from 'node:path';
import { passed } from '../support/index.ts';
import { Repository } from '../support/git-repository.ts';
import { githubSandbox } from '../support/openapi.ts';

export const NO_COMMIT = '0'.repeat(40);

/** A sandbox in which the server's repository is a local one. */
export async function startProject() {
  const box = await githubSandbox();
  const origin = new Repository(path.join(box.directory, 'origin'));
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const env = {
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `url.${origin.url}.insteadOf`,
    GIT_CONFIG_VALUE_0: 'http://github.localhost/local/project',
  };

  /** Runs the action on a checkout of the event's commit, or with `depth: null` on none. */
  function run(github, inputs = {}, { depth = 1, checkedOut = github.sha, into = '', then, ...options } = {}) {
    const prepare = () => {
      const clone = depth !== null && origin.checkOut(box.path(into), checkedOut, depth);
      then?.(clone);
    };
    return box.runAction('actions/changes', { github, with: inputs, env, prepare, ...options });
  }

  /** The files that it finds, in order, where it can tell. */
  async function changed(github, inputs, options) {
    const result = passed(await run(github, { filters: 'all: "**"', 'list-files': 'json', ...inputs }, options));
    if (result.outputs.undetermined !== 'false') throw new Error(`It could not tell:\n${result.log}`);
    return JSON.parse(result.outputs.all_files).sort();
  }

  return { box, origin, env, run, changed };
}

export const push = (before, sha, branch = 'main') => ({ sha, ref: `refs/heads/${branch}`, event: { before } });
