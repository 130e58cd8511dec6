/** Numbered places, of which each piece of work takes the lowest that is free, or waits its turn. */
export class Slots {
  readonly #size: number;
  readonly #taken = new Set<number>();
  readonly #waiting: ((slot: number) => void)[] = [];

  constructor(size: number) {
    this.#size = size;
  }

  async use<Result>(work: (slot: number) => Promise<Result>): Promise<Result> {
    let slot = 1;
    while (this.#taken.has(slot)) slot++;
    if (slot > this.#size) slot = await new Promise<number>((resolve) => this.#waiting.push(resolve));
    this.#taken.add(slot);
    try {
      return await work(slot);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(slot);
      else this.#taken.delete(slot);
    }
  }
}
