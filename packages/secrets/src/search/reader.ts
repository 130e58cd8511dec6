export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Reads a stream in parts of any length. */
export class Reader {
  position = 0;
  readonly #chunks: AsyncIterator<Buffer> | Iterator<Buffer>;
  #ahead: Buffer = Buffer.alloc(0);

  constructor(chunks: Chunks) {
    this.#chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** The next `size` bytes, or as many as are left, without using them up. */
  async peek(size: number): Promise<Buffer> {
    while (this.#ahead.length < size) {
      const next = await this.#chunks.next();
      if (next.done) break;
      this.#ahead = this.#ahead.length > 0 ? Buffer.concat([this.#ahead, next.value]) : next.value;
    }
    return this.#ahead.subarray(0, size);
  }

  async *take(size = Infinity): AsyncGenerator<Buffer> {
    for (let left = size; left > 0 && (await this.peek(1)).length > 0;) {
      const part = this.#ahead.subarray(0, left);
      this.#ahead = this.#ahead.subarray(part.length);
      this.position += part.length;
      left -= part.length;
      yield part;
    }
  }

  async skipTo(position: number): Promise<void> {
    const parts = this.take(position - this.position);
    let next = await parts.next();
    while (!next.done) next = await parts.next();
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}
