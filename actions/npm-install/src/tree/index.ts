import { chmodSync, existsSync } from 'node:fs';
import path from 'node:path';
import { type Capture, isInside, type Obstacle, type Tree } from '@pitcrew/install';
import { job, log, ProcessError } from '@pitcrew/toolkit';
import { eventsOf, type Session } from '../managers/manager.ts';
import type { Project } from '../project.ts';
import type { Sources } from '../sources.ts';
import { inspect, outline } from './inspect.ts';
import { isDownload, knownDownloads, versionOf, watchSurroundings, type Write } from './surroundings.ts';

export interface Note {
  /** The members' programs, which linking makes executable. */
  executables: string[];
  /** For a project with scripts of its own: what the tree must look like once they have run. */
  outline?: string;
  /** What the install wrote outside the tree, and what those scripts must therefore write too. */
  writes: Write[];
}

/** A project's `node_modules` folders as a tree, or the reason why a cached copy of them could be wrong. */
export function nodeTree(
  project: Project,
  session: Session,
  sources: Sources,
  command: { frozen: boolean; plain: boolean },
): Tree<Note> | Obstacle {
  const obstacle = findObstacle(project, sources, command);
  if (obstacle) return { obstacle };

  const { manager, members, directory } = project;
  const roots = [
    ...[project, ...members].map((member) => path.join(member.directory, 'node_modules')),
    ...(manager.stateFiles ?? []).map((name) => path.join(directory, name)),
  ];
  const hasOwnScripts =
    eventsOf(project, manager.events.root).length > 0 ||
    members.some((member) => eventsOf(member, manager.events.member).length > 0);

  function capture(written: Write[]): Capture<Note> | Obstacle {
    const { scripted, outwardLink } = inspect(roots, job.workspace);
    if (outwardLink) return { obstacle: `${shown(outwardLink)} links to something outside the workspace` };
    if (written.some(({ file }) => project.lockfiles.includes(file)))
      return { obstacle: 'the install changed the lockfile' };

    const known = knownDownloads(scripted, directory);
    const executables = written.filter(({ change }) => change === 'executable').map(({ file }) => file);
    const unexplained = written.filter(({ file, change }) => {
      // One that is no root belongs to a member that was not recognised, or to an install that a script started.
      if (path.basename(file) === 'node_modules') return !roots.includes(file);
      if (change === 'executable' || known.some((folder) => isInside(file, folder) || isInside(folder, file)))
        return false;
      // With no dependency scripts, new files are the work of the project's own, and the home is no concern.
      return scripted.size > 0 || (isInside(file, job.workspace) && (change === 'content' || !hasOwnScripts));
    });
    const writes = unexplained.filter(({ file }) => !isDownload(file));
    if (writes[0] && !hasOwnScripts) return writtenOutside(writes[0]);

    const downloads = [...known, ...unexplained.map(({ file }) => file).filter(isDownload)];
    const shared = downloads.filter((file) => !roots.some((root) => isInside(file, root)));
    return {
      roots: [...roots, ...shared],
      shared,
      note: { executables, writes, outline: hasOwnScripts ? outline(roots) : undefined },
    };
  }

  return {
    discouraged:
      process.platform === 'win32' ? 'links in a tree are not known to survive the cache on Windows' : undefined,

    watch() {
      const writtenSince = watchSurroundings();
      return () => capture(writtenSince());
    },

    async complete({ executables, writes, outline: saved }) {
      for (const file of executables) if (existsSync(file)) chmodSync(file, 0o755);
      if (!hasOwnScripts) return undefined;
      const before = writes.map(({ file }) => versionOf(file));
      try {
        log.info("Running the project's own install scripts");
        await manager.runOwnScripts(session);
      } catch (error) {
        if (!(error instanceof ProcessError)) throw error;
        return { obstacle: "the project's install scripts fail on a restored tree" };
      }
      if (outline(roots) !== saved) {
        return { obstacle: "the project's install scripts change node_modules differently each time" };
      }
      const missing = writes.find(
        ({ file, change }, index) => versionOf(file) === (change === 'new' ? undefined : before[index]),
      );
      return missing && writtenOutside(missing);
    },
  };
}

function findObstacle(
  project: Project,
  sources: Sources,
  command: { frozen: boolean; plain: boolean },
): string | undefined {
  if (!command.frozen) return 'without a frozen lockfile the versions can change';
  if (!command.plain) return '"install-command" is more than a plain install';
  if (sources.localFolder)
    return `the dependency in the folder ${sources.localFolder} can change while the lockfile does not`;
  const packages = [project, ...project.members];
  if (packages.some(({ directory }) => existsSync(path.join(directory, 'binding.gyp')))) {
    return 'the project builds an addon of its own';
  }
  if (project.manifest.scripts?.dependencies) return 'the "dependencies" script runs only in a real install';
  return project.manager.treeObstacle?.([...sources.settings, ...sources.variables].join('\n'), project);
}

function writtenOutside({ file }: Write): Obstacle {
  return { obstacle: `a dependency or the manager writes ${shown(file)}, which is outside the tree` };
}

function shown(file: string): string {
  return isInside(file, job.workspace) ? path.relative(job.workspace, file) : file;
}
