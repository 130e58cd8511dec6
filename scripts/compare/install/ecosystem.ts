/** The inputs that the action gets, by name. */
export type ActionInputs = Record<string, string>;

/** What the comparison needs to know about one install action. */
export interface Ecosystem {
  name: string;
  /** The action's folder in this repository. */
  action: string;
  /** The files that declare dependencies. A project has at least one. */
  projectFiles: string[];
  /** Names of folders that an earlier install may have left in the checkout. They are not copied. */
  installedFolders: string[];
  /** Folders in the home that an install fills and that are compared too, such as `.cache`. */
  homeFolders: string[];
  /** Matches the names of such folders in `RUNNER_TEMP`. */
  tempFolders?: RegExp;
  /** Matches what differs between any two plain installs. Paths have `/`, and those in the home start with `~/`. */
  volatile: RegExp[];
  /** Variables for every job. */
  env?(): Promise<Record<string, string>>;
  /** The shell command that a workflow would run in `directory` without Pitcrew. */
  plainCommand(directory: string, inputs: ActionInputs): string;
  /** Commands that a workflow runs around that one, so that later steps find the packages. */
  surroundings?(directory: string, inputs: ActionInputs): { before: string[]; after: string[] };
}
