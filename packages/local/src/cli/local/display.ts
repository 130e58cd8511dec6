import { stripVTControlCharacters, styleText } from 'node:util';
import type { Annotation, Outcome, WorkflowEvent, WorkflowJob } from '@pitcrew/local/runner';
import { plural } from '@pitcrew/toolkit';
import type { Report } from './report.ts';

type Style = Parameters<typeof styleText>[0];
/** Of a step, a job or the run. */
type Ending = Pick<WorkflowJob, 'outcome' | 'durationMs'> &
  Partial<Pick<WorkflowJob, 'conclusion' | 'notRun' | 'differences'>>;

const OUTCOMES: Record<Outcome, [mark: string, style: Style, word: string]> = {
  success: ['✓', 'green', 'passed'],
  failure: ['✗', 'red', 'failed'],
  cancelled: ['■', 'yellow', 'cancelled'],
  skipped: ['-', 'dim', 'skipped'],
};
const MARKERS: Record<string, [prefix: string, style: Style] | undefined> = {
  error: ['Error: ', 'red'],
  warning: ['Warning: ', 'yellow'],
  notice: ['Notice: ', 'cyan'],
  debug: ['Debug: ', 'dim'],
  group: ['▸ ', 'bold'],
};
const JOB_COLOURS = ['cyan', 'magenta', 'blue', 'cyanBright', 'magentaBright', 'blueBright'] as const;

/** Shows a run as it goes, one whole line at a time, so that jobs can run side by side. */
export class Display {
  readonly #stream: NodeJS.WriteStream;
  readonly #hasColour: boolean;
  readonly #labels = new Map<string, string>();
  /** Steps whose start is not shown yet, so that a skipped one takes a single line. */
  readonly #starting = new Map<string, string>();

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
    this.#hasColour = Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  }

  show(event: WorkflowEvent): void {
    switch (event.type) {
      case 'note':
        return this.say(this.#paint('yellow', `Note: ${event.text}`));
      case 'job-start':
        return this.#print(event.job, this.#paint('bold', 'Job started'));
      case 'step-start':
        this.#starting.set(event.job, event.name);
        setImmediate(() => this.#announce(event.job));
        return;
      case 'line':
        return this.#output(event.job, event.text);
      case 'step-end':
        this.#starting.delete(event.job);
        return this.#print(event.job, this.#status(event.step.name, event.step));
      case 'job-end':
        return this.#print(event.job, this.#status('Job', event.result));
    }
  }

  conclude(report: Report): void {
    if (report.outcome === 'skipped') return this.say('Nothing ran. --ignore-filters runs it all the same.');
    this.say('');
    for (const job of report.jobs) {
      this.say(this.#status(job.name, job) + (job.attempt < report.attempt ? `, in attempt ${job.attempt}` : ''));
      for (const line of this.#messagesOf(job)) this.say(`    ${line}`);
      if (job.outcome === 'failure' && job.folders) this.say(`    Workspace: ${job.folders.workspace}`);
    }
    this.say('');
    for (const [name, value] of Object.entries(report.outputs ?? {})) this.say(`Output ${name}: ${value}`);
    for (const { name, path } of report.artifacts) this.say(`Artifact ${name}: ${path}`);
    if (report.summaryPath) this.say(`Summary: ${report.summaryPath}`);
    if (report.logPath) this.say(`Log: ${report.logPath}`);
    const notRun = report.jobs.flatMap((job) => job.notRun ?? []);
    if (notRun.some(({ kind }) => kind === 'other-system'))
      this.say('--all-systems runs the jobs for other systems here.');
    const missing = notRun.length > 0 ? `, and ${plural(notRun.length, 'job')} did not run here` : '';
    this.say(this.#status(`${report.name} #${report.runId}`, report) + missing);
  }

  /** A job's annotations, each behind the name of its step. */
  #messagesOf({ steps, annotations }: Report['jobs'][number]): string[] {
    const describe = ({ level, file, line, message }: Annotation): string => {
      const where = file ? `${[file, line].filter(Boolean).join(':')}: ` : '';
      return this.#marked(level, where + message.split('\n', 1).join(''));
    };
    if (steps.length === 0) return annotations.map(describe);
    return steps.flatMap((step) => {
      const isSilent = step.conclusion === 'failure' && !step.annotations.some(({ level }) => level === 'error');
      const messages = [
        ...step.annotations.map(describe),
        ...(isSilent ? [this.#marked('error', 'The step failed.')] : []),
      ];
      return messages.map((message) => `${step.name}: ${message}`);
    });
  }

  say(text: string): void {
    this.#stream.write(`${this.#hasColour || !text.includes('\u001b') ? text : stripVTControlCharacters(text)}\n`);
  }

  #output(job: string, text: string): void {
    const [, marker = '', rest = ''] = /^##\[(\w+)\](.*)$/s.exec(text) ?? [];
    if (marker === 'endgroup') return;
    this.#announce(job);
    const shown = MARKERS[marker] ? this.#marked(marker, rest) : text;
    for (const line of shown.split(/\r?\n/)) this.#print(job, `${this.#paint('dim', '│')} ${line}`);
  }

  #announce(job: string): void {
    const name = this.#starting.get(job);
    if (this.#starting.delete(job)) this.#print(job, `▶ ${name}`);
  }

  #print(job: string, text: string): void {
    const colour = JOB_COLOURS[this.#labels.size % JOB_COLOURS.length] ?? 'cyan';
    if (!this.#labels.has(job)) this.#labels.set(job, this.#paint(colour, `[${job}]`));
    this.say(`${this.#labels.get(job)} ${text}`);
  }

  #status(name: string, end: Ending): string {
    const { outcome, conclusion = outcome, durationMs, notRun, differences = [] } = end;
    if (notRun) return `${this.#paint('yellow', '-')} ${name} ${this.#paint('yellow', `(not run: ${notRun.reason})`)}`;
    const [mark, style, word] = OUTCOMES[outcome];
    const [minutes, seconds] = [Math.floor(durationMs / 60_000), (durationMs % 60_000) / 1000];
    const time = minutes > 0 ? `${minutes} min ${Math.floor(seconds)} s` : `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
    const details = [outcome === 'skipped' ? word : `${word} in ${time}`, conclusion !== outcome && 'continuing'];
    const caveat = differences.length > 0 ? this.#paint('yellow', ` on ${differences.join(' and ')}`) : '';
    return `${this.#paint(style, mark)} ${name} ${this.#paint('dim', `(${details.filter(Boolean).join(', ')})`)}${caveat}`;
  }

  #marked(marker: string, text: string): string {
    const [prefix, style] = MARKERS[marker] ?? ['', 'reset'];
    return this.#paint(style, prefix + text);
  }

  #paint(style: Style, text: string): string {
    return this.#hasColour ? styleText(style, text, { validateStream: false }) : text;
  }
}
