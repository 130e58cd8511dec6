import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { WorkflowError } from '../errors.ts';
import { readSteps, type Step } from './steps.ts';
import { entriesOf, field, positionOf, rootOf, type Template, textField } from './tokens.ts';

export interface JobDefinition {
  id: string;
  /** The workflow's, then the job's. */
  env: (Template | undefined)[];
  defaultShell?: Template;
  defaultWorkingDirectory?: Template;
  permissions?: Template;
  timeoutMinutes?: Template;
  outputs?: Template;
  steps: Step[];
}

export interface Workflow {
  name: string;
  jobs: JobDefinition[];
}

/** @param file the name that errors use */
export function readWorkflow(content: string, file: string): Workflow {
  const root = rootOf(parseWorkflow({ name: file, content }, new NoOperationTraceWriter()), file);
  const jobs = entriesOf(field(root, 'jobs')).map(([id, job]): JobDefinition => {
    for (const key of ['container', 'services']) {
      const token = field(job, key);
      if (token) throw new WorkflowError(`${positionOf(file, token)}: "${key}" is not supported.`);
    }
    const inherited = (...path: string[]): Template | undefined => field(job, ...path) ?? field(root, ...path);
    return {
      id,
      env: [field(root, 'env'), field(job, 'env')],
      defaultShell: inherited('defaults', 'run', 'shell'),
      defaultWorkingDirectory: inherited('defaults', 'run', 'working-directory'),
      permissions: inherited('permissions'),
      timeoutMinutes: field(job, 'timeout-minutes'),
      outputs: field(job, 'outputs'),
      steps: readSteps(field(job, 'steps'), file),
    };
  });
  return { name: textField(root, 'name') ?? file, jobs };
}
