import { setTimeout as sleep } from 'node:timers/promises';

export interface Call {
  operation: string;
  status?: number;
  bytesUp: number;
  bytesDown: number;
  /** Whether a fault that was set with `fail` broke it. */
  broken?: boolean;
}

/** A modelled network link. All requests share its bandwidth, in each direction. */
export interface Link {
  bytesPerSecond: number;
  latencyMs: number;
}

export interface Fault {
  /** An operation such as `blob.download`, or a prefix such as `cache`. All, by default. */
  on?: string;
  /** How many calls fail. All, by default. */
  times?: number;
  /** Answers with this status. */
  status?: number;
  headers?: Record<string, string>;
  message?: string;
  /** Closes the connection without an answer. */
  drop?: boolean;
  /** Closes the connection after this many bytes of the answer's body. At 0 the request takes effect, but gets no answer. */
  cutAfter?: number;
  /** Goes silent after this many bytes of the answer's body. At 0 it does not read the request either. */
  stallAfter?: number;
  /** Closes the connection after this many bytes of the request's body. */
  cutUploadAfter?: number;
  /** Holds the request until this returns, so that a test can cancel the job or let another job overtake it. */
  hold?: () => unknown;
}

// Timers are not finer than this, so the link may run this far ahead.
const SLACK_MS = 4;

function covers(name: string | undefined, operation: string): boolean {
  return name === undefined || operation === name || operation.startsWith(`${name}.`);
}

/** Counts, slows and breaks what passes through the services. */
export class Traffic {
  link: Link | undefined;
  #calls: Call[] = [];
  #faults: Fault[] = [];
  readonly #busyUntil = { up: 0, down: 0 };

  /** The calls so far, optionally only those of one operation or prefix. */
  calls(of?: string): Call[] {
    return this.#calls.filter(({ operation }) => covers(of, operation));
  }

  bytes(of?: string): { up: number; down: number } {
    const sum = (field: 'bytesUp' | 'bytesDown'): number => this.calls(of).reduce((all, call) => all + call[field], 0);
    return { up: sum('bytesUp'), down: sum('bytesDown') };
  }

  fail(fault: Fault): void {
    this.#faults.push({ ...fault });
  }

  /** Forgets the calls and the faults. */
  reset(): void {
    this.#calls = [];
    this.#faults = [];
  }

  /** For the server: records a call, waits out the latency, and returns the fault to inject. */
  async begin(operation: string): Promise<{ call: Call; fault: Fault }> {
    const call = { operation, bytesUp: 0, bytesDown: 0 };
    this.#calls.push(call);
    const fault = this.#faults.find(({ on, times }) => times !== 0 && covers(on, operation)) ?? {};
    if (fault.times !== undefined) fault.times--;
    await fault.hold?.();
    if (this.link) await sleep(this.link.latencyMs);
    return { call, fault };
  }

  /** For the server: counts bytes, and takes the time that the link needs for them. */
  async transfer(call: Call, direction: 'up' | 'down', bytes: number): Promise<void> {
    call[direction === 'up' ? 'bytesUp' : 'bytesDown'] += bytes;
    if (!this.link) return;
    const now = performance.now();
    const start = Math.max(this.#busyUntil[direction], now - SLACK_MS);
    const end = start + (bytes / this.link.bytesPerSecond) * 1000;
    this.#busyUntil[direction] = end;
    if (end - now > SLACK_MS) await sleep(end - now);
  }
}
