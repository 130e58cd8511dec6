import { locateProject, type Outcome, prepareCache, report } from '@pitcrew/install';
import { installProject } from './install-project.ts';
import { outputs, type Settings } from './interface.ts';
import { type Project, readProject } from './project.ts';

export async function main(settings: Settings): Promise<void> {
  prepareCache(settings);
  const folders = settings['working-directory'];
  // All are read before any is installed, and members of one workspace make one project.
  const projects = new Map<string, Project>();
  for (const folder of folders.length > 0 ? folders : [undefined]) {
    const project = await readProject(locateProject(folder, ['package.json']), settings);
    projects.set(project.directory, project);
  }

  const outcomes: Outcome[] = [];
  for (const project of projects.values()) {
    outcomes.push(await installProject(project, settings));
  }
  outputs.set(report(outcomes));
}
