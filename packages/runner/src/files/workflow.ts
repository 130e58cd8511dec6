import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { OptionError, UnsupportedError, WorkflowError } from '../errors.ts';
import { conditionOf, readSteps, type Step } from './steps.ts';
import { entriesOf, field, itemsOf, positionOf, rootOf, type Template, textField } from './tokens.ts';

export interface JobDefinition {
  id: string;
  /** `file:line:column` */
  position: string;
  name?: Template;
  needs: string[];
  /** With the implicit `success() &&` added. */
  condition: string;
  strategy?: Template;
  runsOn?: Template;
  environment?: Template;
  continueOnError?: Template;
  /** The workflow's, then the job's. */
  env: (Template | undefined)[];
  defaultShell?: Template;
  defaultWorkingDirectory?: Template;
  permissions?: Template;
  timeoutMinutes?: Template;
  outputs?: Template;
  steps: Step[];
  /** Set when the job is a reusable workflow. */
  call?: { uses: string; with?: Template; secrets?: Template };
}

export interface Workflow {
  name: string;
  file: string;
  /** The settings of each event under `on`. */
  triggers: Map<string, Template | undefined>;
  /** Each after those that it needs. */
  jobs: JobDefinition[];
  /** What the file says that has no meaning on this machine. */
  notes: string[];
}

const UNSUPPORTED = ['container', 'services', 'snapshot'];
const MEANINGLESS = {
  concurrency: '"concurrency" has no effect here.',
  environment: "An environment's approvals and rules have no effect here; its secrets and variables are those given.",
};

/**
 * @param file the name that errors use
 * @param only keeps just these jobs and those that they need
 */
export function readWorkflow(content: string, file: string, only?: string[]): Workflow {
  const root = rootOf(parseWorkflow({ name: file, content }, new NoOperationTraceWriter()), file);
  const jobs = inOrder(entriesOf(field(root, 'jobs')), file, only);
  const refusals = jobs.flatMap(({ token }) =>
    UNSUPPORTED.flatMap((key) => {
      const found = field(token, key);
      return found ? `${positionOf(file, found)}: "${key}" is not supported.` : [];
    }),
  );
  if (refusals.length > 0) throw new UnsupportedError(refusals.join('\n'));

  const on = field(root, 'on');
  const isUsed = (key: string): boolean => [root, ...jobs.map(({ token }) => token)].some((part) => field(part, key));
  return {
    name: textField(root, 'name') ?? file,
    file,
    triggers: new Map([...namesOf(on).map((event) => [textField(event) ?? '', undefined] as const), ...entriesOf(on)]),
    jobs: jobs.map((job) => readJob(job, root, file)),
    notes: Object.entries(MEANINGLESS).flatMap(([key, note]) => (isUsed(key) ? note : [])),
  };
}

interface JobEntry {
  id: string;
  token: Template;
  needs: string[];
}

/** One name, or a list of them. */
function namesOf(token: Template | undefined): Template[] {
  return token && textField(token) ? [token] : itemsOf(token);
}

function inOrder(entries: [string, Template][], file: string, only?: string[]): JobEntry[] {
  if (entries.length === 0) throw new WorkflowError(`${file} has no jobs.`);
  const ordered = new Map<string, JobEntry>();
  const visit = (name: string, position: string, trail: string[]): string => {
    const [id, token] = entries.find(([other]) => other.toLowerCase() === name.toLowerCase()) ?? [];
    if (!id || !token) {
      const known = entries.map(([other]) => other).join(', ');
      const Kind = trail.length > 0 ? WorkflowError : OptionError;
      throw new Kind(`${position}: There is no job "${name}". The jobs are: ${known}.`);
    }
    if (trail.includes(id))
      throw new WorkflowError(`${position}: Jobs need each other: ${[...trail, id].join(' > ')}.`);
    if (ordered.has(id)) return id;
    const needs = namesOf(field(token, 'needs'));
    const ids = needs.map((need) => visit(textField(need) ?? '', positionOf(file, need), [...trail, id]));
    ordered.set(id, { id, token, needs: ids });
    return id;
  };
  for (const id of only ?? entries.map(([id]) => id)) visit(id, file, []);
  return [...ordered.values()];
}

function readJob({ id, token: job, needs }: JobEntry, root: Template, file: string): JobDefinition {
  const position = positionOf(file, job);
  if (!/^[a-z_][\w-]*$/i.test(id)) {
    throw new WorkflowError(`${position}: The job id "${id}" must be a letter or _, then letters, digits, - and _.`);
  }
  const inherited = (...path: string[]): Template | undefined => field(job, ...path) ?? field(root, ...path);
  const uses = textField(job, 'uses');
  return {
    id,
    position,
    needs,
    name: field(job, 'name'),
    condition: conditionOf(field(job, 'if'), file),
    strategy: field(job, 'strategy'),
    runsOn: field(job, 'runs-on'),
    environment: field(job, 'environment', 'name') ?? field(job, 'environment'),
    continueOnError: field(job, 'continue-on-error'),
    env: [field(root, 'env'), field(job, 'env')],
    defaultShell: inherited('defaults', 'run', 'shell'),
    defaultWorkingDirectory: inherited('defaults', 'run', 'working-directory'),
    permissions: inherited('permissions'),
    timeoutMinutes: field(job, 'timeout-minutes'),
    outputs: field(job, 'outputs'),
    steps: readSteps(field(job, 'steps'), file),
    call: uses === undefined ? undefined : { uses, with: field(job, 'with'), secrets: field(job, 'secrets') },
  };
}
