import type { Settings } from './interface.ts';
import type { Session } from './managers/manager.ts';
import type { Project } from './project.ts';
import type { Sources } from './sources.ts';

/** All that is known about one project before it is installed. */
export interface Context {
  project: Project;
  settings: Settings;
  command: string[];
  sources: Sources;
  credentials: string[];
  /** The version and architecture of the Node on PATH, such as `v24.1.0,x64`. */
  runtime: string;
  session: Session;
}
