import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Entry } from '../../reports/index.ts';
import { readJsonFile } from '@pitcrew/toolkit';
import { ask } from '../command.ts';
import type { Runner } from '../runner.ts';

interface Report {
  messages?: string[];
  examples: {
    /** Such as `./spec/a_spec.rb[1:2]`. Unlike `file_path`, it names the spec file for a shared example too. */
    id: string;
    full_description: string;
    status: string;
    file_path: string;
    line_number: number;
    run_time?: number;
    exception?: { message: string; backtrace?: string[] | null };
  }[];
  summary: { errors_outside_of_examples_count?: number };
}

function* entriesOf(report: string): Generator<Entry> {
  if (!existsSync(report)) return;
  const { examples, summary, messages } = readJsonFile(report) as Report;
  for (const { id, status, exception, ...example } of examples) {
    const file = id.replace(/\[[\d:]+\]$/, '');
    yield {
      kind: 'case',
      file,
      line: example.file_path === file ? example.line_number : undefined,
      name: example.full_description,
      status: status === 'passed' || status === 'failed' ? status : 'skipped',
      seconds: example.run_time ?? 0,
      message: exception?.message,
      details: exception && [exception.message, ...(exception.backtrace ?? [])].join('\n'),
    };
  }
  if (summary.errors_outside_of_examples_count) {
    yield {
      kind: 'case',
      name: 'Error outside of a test',
      status: 'failed',
      seconds: 0,
      details: messages?.join('\n'),
    };
  }
}

// The JSON formatter is part of RSpec, so no gem has to be added.
export const rspec: Runner = {
  defaultCommand: 'bundle exec rspec',

  async list(context) {
    const report = path.join(context.folder, 'rspec.json');
    await ask(context, { args: ['--dry-run', '--format', 'json', '--out', report] });
    return [...entriesOf(report)].flatMap(({ file }) => file ?? []);
  },

  argumentLength: (file) => Buffer.byteLength(file) + 2,

  prepare({ command, folder }, { files }) {
    const report = path.join(folder, 'rspec.json');
    const progress = /\s(-f|--format)/.test(command) ? [] : ['--format', 'progress'];
    return {
      args: [...progress, '--format', 'json', '--out', report, ...files.map((file) => `./${file}`)],
      read: () => entriesOf(report),
    };
  },
};
