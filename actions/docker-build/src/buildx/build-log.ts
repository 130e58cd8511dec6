import { StringDecoder } from 'node:string_decoder';
import { anyOf, formatBytes, formatDuration, sequenceOf } from '@pitcrew/toolkit';
import type { Events, StatusEvent, VertexEvent } from './events.ts';

interface Entry {
  name: string;
  number?: number;
  hasEnded: boolean;
  shownAt: number;
  decoder: StringDecoder;
  unfinishedLine: string;
}

// BuildKit's internal operations are shown only when they fail or take long.
const INTERNAL = sequenceOf([/^/, anyOf(['[internal]', '[auth]', 'importing cache', 'resolving provenance'])]);
const ROUTINE = sequenceOf([
  /^/,
  anyOf(['writing layer', 'writing config', 'writing cache', 'extracting', 'preparing build cache']),
]);
const EXPECTED_ERROR = anyOf(['context canceled', /failed to configure \w+ cache importer: .*not found/]);
const PROGRESS_INTERVAL_MS = 5000;
const LONGEST_LINE = 1024 * 1024;

/** Turns a build's events into lines for the log. */
export class BuildLog {
  readonly #write: (line: string) => void;
  readonly #entries = new Map<string, Entry>();
  readonly #said = new Set<string>();
  #lastNumber = 0;

  constructor(write: (line: string) => void) {
    this.#write = write;
  }

  show({ vertexes = [], statuses = [], logs = [] }: Events): void {
    for (const vertex of vertexes) this.#begin(vertex);
    for (const { vertex, data } of logs) this.#output(vertex, Buffer.from(data, 'base64'));
    for (const status of statuses) this.#status(status);
    for (const vertex of vertexes) this.#end(vertex);
  }

  #say(entry: Entry, text?: string): void {
    if (entry.number === undefined) {
      entry.number = ++this.#lastNumber;
      this.#write(`#${entry.number} ${entry.name}`);
    }
    if (text !== undefined) this.#write(`#${entry.number} ${text}`);
    entry.shownAt = performance.now();
  }

  #sayOnce(entry: Entry, text: string): void {
    const said = `${entry.name} ${text}`;
    if (!this.#said.has(said)) this.#say(entry, text);
    this.#said.add(said);
  }

  #begin({ digest, name, started, cached = false }: VertexEvent): void {
    if (!started || this.#entries.has(digest)) return;
    const entry = {
      name,
      hasEnded: cached,
      shownAt: performance.now(),
      decoder: new StringDecoder(),
      unfinishedLine: '',
    };
    this.#entries.set(digest, entry);
    if (!INTERNAL.test(name)) this.#say(entry, cached ? 'CACHED' : undefined);
  }

  // Whole lines only: the runner masks secrets line by line.
  #output(digest: string, bytes: Buffer): void {
    const entry = this.#entries.get(digest);
    if (!entry) return;
    const lines = (entry.unfinishedLine + entry.decoder.write(bytes)).split(/\r?\n|\r(?!$)/);
    entry.unfinishedLine = (lines.at(-1) ?? '').length > LONGEST_LINE ? '' : (lines.pop() ?? '');
    for (const line of lines) this.#say(entry, line);
  }

  #status({ vertex, id, current, total, completed }: StatusEvent): void {
    const entry = this.#entries.get(vertex);
    if (!entry) return;
    const amount =
      current > 0 ? ` ${formatBytes(current)}${total && !completed ? ` of ${formatBytes(total)}` : ''}` : '';
    const text = id.replace(/(sha256:\w{12})\w+/, '$1') + amount;
    if (performance.now() - entry.shownAt > PROGRESS_INTERVAL_MS || (completed && entry.number && !ROUTINE.test(id))) {
      this.#sayOnce(entry, text);
    }
  }

  #end({ digest, started, completed, cached, error }: VertexEvent): void {
    const entry = this.#entries.get(digest);
    if (!entry || !started || !completed) return;
    if (entry.unfinishedLine) this.#say(entry, entry.unfinishedLine);
    entry.unfinishedLine = '';
    if (error) {
      if (!EXPECTED_ERROR.test(error)) this.#sayOnce(entry, `ERROR ${error}`);
    } else if (entry.number && !entry.hasEnded) {
      this.#say(entry, cached ? 'CACHED' : `DONE ${formatDuration(Date.parse(completed) - Date.parse(started))}`);
    }
    entry.hasEnded = true;
  }
}
