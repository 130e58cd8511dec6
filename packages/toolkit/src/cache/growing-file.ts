import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 20;

/** A file that may still be being written, from start to end. */
export class GrowingFile {
  readonly path: string;
  readonly #written: Promise<true>;

  /** @param written settles when the file is whole, or when writing it has failed */
  constructor(path: string, written: Promise<unknown> = Promise.resolve()) {
    this.path = path;
    this.#written = written.then(() => true);
    // A failure is raised by `reach`.
    this.#written.catch(() => undefined);
  }

  async whole(): Promise<void> {
    await this.#written;
  }

  /** The size, once it is at least `bytes` or the file is whole. */
  async reach(bytes: number): Promise<number> {
    for (let wait = 0; ; wait = POLL_MS) {
      const whole = await Promise.race([this.#written, sleep(wait, false)]);
      const size = statSync(this.path, { throwIfNoEntry: whole })?.size ?? 0;
      if (whole || size >= bytes) return size;
    }
  }
}
