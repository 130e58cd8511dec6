import { existsSync } from 'node:fs';
import path from 'node:path';
import { getActionSchema } from '@actions/workflow-parser/actions/action-schema';
import { UnsupportedError, WorkflowError } from '../errors.ts';
import { readSource } from './source.ts';
import { expressionOf, readSteps, type Step } from './steps.ts';
import { parseTemplate } from './template.ts';
import { entriesOf, field, type Template, textField } from './tokens.ts';

export type Stage = 'pre' | 'main' | 'post';

interface Common {
  directory: string;
  inputs: { name: string; default?: Template; deprecation?: string }[];
}

export interface NodeAction extends Common {
  kind: 'node';
  scripts: Partial<Record<Stage, string>>;
  conditions: Record<'pre' | 'post', string>;
}

export interface CompositeAction extends Common {
  kind: 'composite';
  steps: Step[];
  outputs: [name: string, value: Template | undefined][];
}

export function readAction(directory: string): NodeAction | CompositeAction {
  const file = ['action.yml', 'action.yaml'].map((name) => path.join(directory, name)).find(existsSync);
  if (!file) throw new WorkflowError(`There is no action.yml in ${directory}. Was the repository checked out first?`);
  // The parser's own `parseAction` uses a stricter schema than the runner, which working actions fail.
  const root = parseTemplate(readSource(file), file, { schema: getActionSchema(), root: 'action-root' });
  const runs = field(root, 'runs');
  const inputs = entriesOf(field(root, 'inputs')).map(([name, input]) => ({
    name,
    default: field(input, 'default'),
    deprecation: textField(input, 'deprecationMessage'),
  }));

  const using = textField(runs, 'using')?.toLowerCase() ?? '';
  if (using === 'composite') {
    const outputs = entriesOf(field(root, 'outputs'));
    return {
      kind: 'composite',
      directory,
      inputs,
      steps: readSteps(field(runs, 'steps'), file),
      outputs: outputs.map(([name, output]) => [name, field(output, 'value')]),
    };
  }
  if (!using) throw new WorkflowError(`${file}: "runs" needs "using".`);
  if (using === 'docker') throw new UnsupportedError(`${file}: Docker actions are not supported.`);
  if (!/^node(12|16|20|24)$/.test(using)) throw new WorkflowError(`${file}: "using: ${using}" is not a known runtime.`);
  if (!field(runs, 'main')) throw new WorkflowError(`${file}: "runs" needs "main".`);
  return {
    kind: 'node',
    directory,
    inputs,
    scripts: { pre: textField(runs, 'pre'), main: textField(runs, 'main'), post: textField(runs, 'post') },
    conditions: {
      pre: expressionOf(field(runs, 'pre-if')) || 'always()',
      post: expressionOf(field(runs, 'post-if')) || 'always()',
    },
  };
}
