// A script such as `npm ci --prefix client` installs another project. It gets a download cache of its own.
import { describeFiles, type Installation } from '@pitcrew/install';
import { cancellation, capture, sequenceOf } from '@pitcrew/toolkit';
import { isManagerName, managerFor } from '../managers/index.ts';
import type { Manager } from '../managers/manager.ts';
import type { Project } from '../project.ts';
import { textOfOwnScripts } from './index.ts';

const INSTALLS_IN_SAME_COMMAND = /(?=[^&|;\n]*?[\s'"](?:ci|install|i)\b)/;
const INSTALL_CALL = sequenceOf([/\b(npm|pnpm|yarn|bun)\b/, INSTALLS_IN_SAME_COMMAND], 'g');
const BARE_YARN = /\byarn(?=\s*(?:$|[&|;)'"]|--(?:cwd|frozen|immutable)))/m;

/** The managers that the project's scripts install with. */
export function nestedManagers(project: Project): Manager[] {
  const text = textOfOwnScripts(project);
  const names = new Set([...text.matchAll(INSTALL_CALL)].map(([name]) => name));
  if (BARE_YARN.test(text)) names.add('yarn');
  return [...names]
    .filter(isManagerName)
    .map((name) => (name === project.manager.name ? project.manager : managerFor(name, project.directory)));
}

/** Describes running the scripts as an install whose downloads are worth keeping. */
export function describeNested(
  project: Project,
  outer: Installation<unknown>,
  otherProjectFiles: string[],
  runScripts: () => Promise<void>,
): Installation<unknown> {
  const findStore = async (manager: Manager): Promise<string[]> => {
    const ask = (...args: string[]): Promise<string> => capture(manager.name, args, { cwd: project.directory });
    try {
      return await manager.findStore({ ask, root: project }, []);
    } catch {
      // The manager may be missing, or refuse to answer in another manager's project.
      cancellation.throwIfAborted();
      return [];
    }
  };
  return {
    ...outer,
    scope: [...outer.scope, "the project's scripts"],
    downloads: describeFiles(otherProjectFiles),
    findStore: async () => (await Promise.all(nestedManagers(project).map(findStore))).flat(),
    install: runScripts,
  };
}
