import path from 'node:path';

/** The folders of a job, laid out as on a hosted runner. */
export interface Folders {
  home: string;
  workspace: string;
  temp: string;
  toolCache: string;
}

export function foldersOf(root: string, repository: string): Folders {
  const name = path.basename(repository);
  const home = path.join(root, 'home');
  return {
    home,
    workspace: path.join(home, 'work', name, name),
    temp: path.join(home, 'work', '_temp'),
    toolCache: path.join(root, 'tool-cache'),
  };
}
