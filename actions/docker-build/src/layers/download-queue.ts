// Requests for the layers of one chain arrive within this time of each other.
const BATCH_WINDOW_MS = 20;
// So that a download which has stalled holds up no other for long.
const LONGEST_WAIT_MS = 30_000;

/**
 * Lets large layers download one at a time, lowest in the image first. BuildKit asks for a whole chain at once but
 * unpacks it from the bottom up, so this way it unpacks one layer while the next arrives.
 */
export class DownloadQueue {
  readonly #waiting = new Set<{ depth: number; begin: () => void }>();
  #active = 0;

  /** Waits for a turn, and gives the function that ends it. */
  turn(depth: number): Promise<() => void> {
    return new Promise((resolve) => {
      const begin = (): void => {
        clearTimeout(deadline);
        this.#waiting.delete(waiter);
        this.#active++;
        resolve(() => {
          this.#active--;
          this.#next();
        });
      };
      const waiter = { depth, begin };
      const deadline = setTimeout(begin, LONGEST_WAIT_MS);
      this.#waiting.add(waiter);
      setTimeout(() => this.#next(), BATCH_WINDOW_MS);
    });
  }

  #next(): void {
    if (this.#active === 0) [...this.#waiting].sort((a, b) => a.depth - b.depth)[0]?.begin();
  }
}
