import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFiles } from '@pitcrew/local/testing';

let clock = 1_700_000_000;

/** A real repository, out of reach of the machine's git settings. */
export class Repository {
  constructor(folder) {
    this.folder = folder;
    this.url = pathToFileURL(folder).href;
    mkdirSync(folder, { recursive: true });
    this.git('init', '--quiet', '--initial-branch=main');
  }

  git(...args) {
    const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
    for (const role of ['AUTHOR', 'COMMITTER']) {
      env[`GIT_${role}_NAME`] = 'test';
      env[`GIT_${role}_EMAIL`] = 'test@example.com';
      env[`GIT_${role}_DATE`] = `${++clock} +0000`;
    }
    return execFileSync('git', args, { cwd: this.folder, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  }

  /** Commits the files, of which `null` deletes one, and returns the SHA. */
  commit(files = {}, message = 'change') {
    for (const [name, content] of Object.entries(files)) {
      if (content === null) rmSync(path.join(this.folder, name), { recursive: true });
      else writeFiles(this.folder, { [name]: content });
    }
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', message);
    return this.git('rev-parse', 'HEAD');
  }

  /** Merges a revision into the current branch with a merge commit, and returns its SHA. */
  merge(revision) {
    this.git('merge', '--quiet', '--no-ff', '--no-edit', revision);
    return this.git('rev-parse', 'HEAD');
  }

  /** Checks a commit out into `folder` as actions/checkout does. A depth of 0 fetches every branch and tag whole. */
  checkOut(folder, sha, depth = 1) {
    const clone = new Repository(folder);
    clone.git('remote', 'add', 'origin', this.url);
    const wanted = depth > 0 ? ['--no-tags', `--depth=${depth}`] : ['--tags', '+refs/heads/*:refs/remotes/origin/*'];
    clone.git('fetch', '--quiet', 'origin', ...wanted, sha);
    clone.git('checkout', '--quiet', '--detach', sha);
    return clone;
  }
}
