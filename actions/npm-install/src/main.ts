import { locateProject, type Outcome, prepareCache, report, writeRegistryFile } from '@pitcrew/install';
import { exportVariable, job, log } from '@pitcrew/toolkit';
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

  const url = settings['registry-url'];
  if (url) {
    const file = writeRegistryFile(job.temp, { url, scope: settings.scope, owner: job.repository.owner });
    exportVariable('NPM_CONFIG_USERCONFIG', file);
  }

  const outcomes: Outcome[] = [];
  for (const project of projects.values()) {
    outcomes.push(await installProject(project, settings));
  }
  if (url && outcomes.some(({ manager }) => manager === 'yarn')) {
    log.info('NODE_AUTH_TOKEN is empty for later steps, as Yarn stops at a setting that names an unset variable.');
    exportVariable('NODE_AUTH_TOKEN', '');
  }
  outputs.set(report(outcomes));
}
