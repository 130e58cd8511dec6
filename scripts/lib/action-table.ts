import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Files } from './bundle.ts';
import { table, withSections } from './pages.ts';
import { type ActionFolder, findActions, root } from './repository.ts';

/** The folders under `actions/` by task, in the README's order. A folder stands for the actions inside it too. */
const TASKS = {
  'Install dependencies': [
    'setup-node-project',
    'setup-python-project',
    'npm-install',
    'pip-install',
    'runtime-version',
  ],
  'Cache and build': ['cache', 'cache-prune', 'docker-build'],
  'Run tests': ['changes', 'test-plan', 'test-shard', 'test-merge', 'retry'],
  'Log in to a cloud': ['oidc-login'],
  'Handle secrets': ['mask-secrets', 'secret-file', 'secret-scan'],
  'Check and release': ['semantic-pr', 'pin', 'release'],
};

/** The README, with a table of actions for each task. An action that `TASKS` lacks is listed under "Other". */
export function actionTable(): Promise<Files> {
  const actions = findActions().sort((a, b) => (a.name < b.name ? -1 : 1));
  const actionsIn = (folder: string): ActionFolder[] => actions.filter(({ name }) => name.split('/')[0] === folder);
  const groups = new Map(Object.entries(TASKS).map(([task, folders]) => [task, folders.flatMap(actionsIn)]));
  const grouped = [...groups.values()].flat();
  const others = actions.filter((action) => !grouped.includes(action));
  if (others.length > 0) groups.set('Other', others);

  const sections = [...groups].map(
    ([task, members]) => `### ${task}\n\n${table(['Action', 'What it does', 'Replaces'], members.map(rowOf))}`,
  );
  return withSections(path.join(root, 'README.md'), { actions: sections.join('\n\n') });
}

/** A line `# Replaces: …` in action.yml fills the last column. */
function rowOf({ name, directory, manifest }: ActionFolder): string[] {
  const replaces = /^# Replaces: (.*)/m.exec(readFileSync(path.join(directory, 'action.yml'), 'utf8'))?.[1];
  return [`[${name}](actions/${name}/README.md)`, manifest.description, replaces ?? ''];
}
