import { Repository } from '../support/git-repository.ts';

export const job = (steps, rest = {}) => ({
  'runs-on': 'local',
  steps: [steps].flat().map((step) => (typeof step === 'string' ? { run: step } : step)),
  ...rest,
});

export const outcomes = (run) => Object.fromEntries(run.jobs.map(({ name, outcome }) => [name, outcome]));

export const lines = ({ log }) => log.split('\n').filter(Boolean);

/** A shell line that waits for a file, and fails if it does not come. */
export const awaitFile = (file) => `for _ in $(seq 600); do [ -e ${file} ] && break; sleep 0.1; done; [ -e ${file} ]`;

/** A new git repository, to be destructured. */
export function gitRepository(folder) {
  const repository = new Repository(folder);
  return { folder, git: repository.git.bind(repository), commit: repository.commit.bind(repository) };
}

/** Runs a workflow that is given as YAML text. */
export function runYaml(box, text, { files, ...options } = {}) {
  return box.runWorkflow('ci.yml', { files: { ...files, 'ci.yml': text }, ...options });
}
