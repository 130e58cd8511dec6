import type { MappingDefinition } from '@actions/workflow-parser/templates/schema/mapping-definition';
import { getWorkflowSchema } from '@actions/workflow-parser/workflows/workflow-schema';
import { OptionError, WorkflowError } from '../errors.ts';
import { CACHE_MODE, readCacheModes } from './cache-mode.ts';
import { conditionOf, readSteps, type Step } from './steps.ts';
import { parseTemplate } from './template.ts';
import { entriesOf, field, itemsOf, positionOf, type Template, textField } from './tokens.ts';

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
  container?: Template;
  services?: Template;
  snapshot?: Template;
  cacheMode?: string;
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

const MEANINGLESS = {
  concurrency: '"concurrency" has no effect here.',
  environment:
    "An environment's own approvals and rules have no effect here; its secrets and variables are those given.",
};

/**
 * @param file the name that errors use
 * @param only keeps just these jobs and those that they need
 */
export function readWorkflow(content: string, file: string, only?: string[]): Workflow {
  const cacheModes = readCacheModes(content, file);
  // The strict schema refuses settings under `on` that GitHub ignores.
  const root = parseTemplate(content, file, {
    schema: getWorkflowSchema(),
    root: 'workflow-root',
    newKey: { name: CACHE_MODE, count: cacheModes.size },
  });
  const jobs = inOrder(entriesOf(field(root, 'jobs')), file, only);
  const isUsed = (key: string): boolean => [root, ...jobs.map(({ token }) => token)].some((part) => field(part, key));
  return {
    name: textField(root, 'name') ?? file,
    file,
    triggers: readTriggers(root, file),
    jobs: jobs.map((job) => ({ ...readJob(job, root, file), cacheMode: cacheModes.get(job.id) ?? cacheModes.get('') })),
    notes: Object.entries(MEANINGLESS).flatMap(([key, note]) => (isUsed(key) ? note : [])),
  };
}

export function eventNames(): string[] {
  return Object.keys((getWorkflowSchema().getDefinition('on-mapping-strict') as MappingDefinition).properties);
}

function readTriggers(root: Template, file: string): Workflow['triggers'] {
  const on = field(root, 'on');
  const triggers = new Map([
    ...namesOf(on).map((event) => [textField(event) ?? '', undefined] as const),
    ...entriesOf(on),
  ]);
  const position = positionOf(file, on ?? root);
  if (triggers.size === 0) throw new WorkflowError(`${position}: "on" must name an event.`);
  const unknown = [...triggers.keys()].find((event) => !eventNames().includes(event));
  if (unknown !== undefined) throw new WorkflowError(`${position}: There is no event "${unknown}".`);
  return triggers;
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
    container: field(job, 'container'),
    services: field(job, 'services'),
    snapshot: field(job, 'snapshot'),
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
