import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { readSource, readWorkflow } from '@pitcrew/local/runner';
import { messageOf } from '@pitcrew/toolkit';
import { UsageError } from '../command.ts';

type Listed = { file: string } & ({ name: string; events: string[]; jobs: string[] } | { error: string });

function describe(file: string): Listed {
  try {
    const { name, triggers, jobs } = readWorkflow(readSource(file), file);
    return { file, name, events: [...triggers.keys()], jobs: jobs.map(({ id }) => id) };
  } catch (error) {
    return { file, error: messageOf(error) };
  }
}

export function listWorkflows(project: string, asJson: boolean): void {
  const folder = path.join(project, '.github/workflows');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /\.ya?ml$/.test(name)) : [];
  if (names.length === 0) throw new UsageError(`There is no workflow in ${folder}. Name a workflow file.`);
  const workflows = names.sort().map((name) => describe(path.relative('.', path.join(folder, name))));
  if (asJson) return console.log(JSON.stringify(workflows, null, 2));

  for (const workflow of workflows) {
    if ('error' in workflow) {
      console.log(`${workflow.file}\n  ${workflow.error.split('\n', 1).join('')}`);
      continue;
    }
    const { file, name, events, jobs } = workflow;
    console.log(`${file}${name === file ? '' : ` (${name})`}\n  on: ${events.join(', ')}\n  jobs: ${jobs.join(', ')}`);
  }
  console.log('\nRun one with "pitcrew run <file>".');
}
