import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';

const BUFFER_LENGTH = 64 * 1024;

/** Writes a large file from many small texts. */
export class FileWriter {
  readonly #descriptor: number;
  #pending = '';

  constructor(file: string) {
    this.#descriptor = openSync(file, 'w');
  }

  write(text: string): void {
    this.#pending += text;
    if (this.#pending.length > BUFFER_LENGTH) this.#flush();
  }

  /** @param head overwrites the start of the file */
  close(head = ''): void {
    this.#flush();
    writeSync(this.#descriptor, head, 0);
    closeSync(this.#descriptor);
  }

  #flush(): void {
    writeFileSync(this.#descriptor, this.#pending);
    this.#pending = '';
  }
}
