import type { Annotation, JobEvent } from '../results.ts';
import type { Masker } from './masker.ts';

const ANNOTATIONS_PER_LEVEL = 10;
const MESSAGE_LENGTH = 4096;
// Everything is passed on as an event; only this much of the end is also kept.
const KEPT_LOG_LENGTH = 32 * 1024 * 1024;

/** What a step shows: its log, annotations and summary, masked as they arrive. */
export class StepReport {
  readonly annotations: Annotation[] = [];
  log = '';
  summary = '';
  readonly #masker: Masker;
  readonly #emit: (event: JobEvent) => void;

  constructor(masker: Masker, emit: (event: JobEvent) => void) {
    this.#masker = masker;
    this.#emit = emit;
  }

  write(line: string): void {
    const text = this.#masker.mask(line);
    if (this.log.length > 2 * KEPT_LOG_LENGTH) this.log = this.log.slice(-KEPT_LOG_LENGTH);
    this.log += `${text}\n`;
    this.#emit({ type: 'line', text });
  }

  annotate(level: Annotation['level'], message: string, properties: Record<string, string> = {}): void {
    this.write(`##[${level}]${message}`);
    if (this.annotations.filter((other) => other.level === level).length >= ANNOTATIONS_PER_LEVEL) return;

    const number = (name: string): number | undefined => Number.parseInt(properties[name] ?? '') || undefined;
    const text = (name: string): string | undefined => properties[name] && this.#masker.mask(properties[name]);
    const line = number('line') ?? number('endline');
    const endLine = number('endline');
    const oneLine = line !== undefined && (endLine ?? line) === line;
    const where = { title: text('title'), file: text('file'), line, endLine };
    const columns = oneLine ? { col: number('col'), endColumn: number('endcolumn') } : {};
    const given = Object.entries({ ...where, ...columns }).filter(([, value]) => value !== undefined);
    const masked = this.#masker.mask(message).slice(0, MESSAGE_LENGTH);
    this.annotations.push({ level, message: masked, ...Object.fromEntries(given) });
  }

  addSummary(markdown: string): void {
    this.summary += this.#masker.mask(markdown);
  }
}
