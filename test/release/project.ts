import path from 'node:path';
import { Repository } from '../support/git-repository.ts';

/** An action repository on a server, in the sandbox, and a way to run the release action on one of its commits. */
export function projectIn(box) {
  const origin = new Repository(path.join(box.directory, 'server/local/project'));
  origin.git('config', 'uploadpack.allowFilter', 'true');
  return {
    origin,
    commit: (message, files) => origin.commit(files, message),
    /** The commit of each tag on the server. */
    tags() {
      const lines = origin.git('ls-remote', '--tags', '.').matchAll(/^(\w+)\trefs\/tags\/([^^\n]+)/gm);
      return Object.fromEntries([...lines].map(([, sha, name]) => [name, sha]));
    },
    /** `checkedOut` gets the checkout before the action does. */
    release: (inputs = {}, { sha = origin.git('rev-parse', 'HEAD'), depth = 1, checkedOut, ...options } = {}) =>
      box.runAction('actions/release', {
        with: inputs,
        permissions: { contents: 'write' },
        prepare({ workspace }) {
          const checkout = origin.checkOut(workspace, sha, depth);
          checkedOut?.(checkout);
        },
        ...options,
        github: { sha, ...options.github },
      }),
  };
}
