// Creating a small file is nearly all time in the kernel, which several threads can spend at once.
import { once } from 'node:events';
import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { orUndefined } from '../index.ts';
import type { Attributes } from './attributes.ts';

const BATCH_BYTES = 1024 * 1024;
const BATCH_FILES = 128;
/** Fewer files than this are written before a thread has started. */
const FILES_WORTH_THREADS = 256;
const MAX_THREADS = 3;
const BATCHES_AHEAD = 4;
/** The backlog of a thread that has not started, or cannot. */
const NOT_READY = BATCHES_AHEAD;

/** A list, because that is much quicker to send to a thread than an object. The content is a range of the batch's bytes. */
type FileToWrite = [
  nameOrDescriptor: string | Buffer | number,
  start: number,
  end: number,
  mode: number,
  needsChmod: boolean,
  owner: Attributes['owner'],
  mtime: Attributes['mtime'],
];

// These two run in the threads too, from their source text, so they may use nothing but their arguments.

/** A file can come twice: through two lines of `path`, or under two names on a disk that ignores case. */
function createFile(system: typeof fs, name: string | Buffer, mode: number): number {
  for (;;) {
    try {
      return system.openSync(name, 'wx', mode);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      system.rmSync(name, { force: true });
    }
  }
}

function writeBatch(system: typeof fs, create: typeof createFile, files: FileToWrite[], bytes: Uint8Array): void {
  for (const [name, start, end, mode, needsChmod, owner, mtime] of files) {
    const descriptor = typeof name === 'number' ? name : create(system, name, mode);
    try {
      for (let at = start; at < end;) at += system.writeSync(descriptor, bytes, at, end - at);
      try {
        if (owner) system.fchownSync(descriptor, owner[0], owner[1]);
      } catch {
        // Root in a container may not have the right, or not know the user.
      }
      if (needsChmod) system.fchmodSync(descriptor, mode);
      system.futimesSync(descriptor, mtime, mtime);
    } finally {
      system.closeSync(descriptor);
    }
  }
}

// As text, because a bundle of the toolkit is one file, and has no other for a thread to start from.
const THREAD_SOURCE = `
  const { parentPort, workerData: backlog } = process.getBuiltinModule('node:worker_threads');
  const fs = process.getBuiltinModule('node:fs');
  const createFile = ${createFile.toString()};
  const writeBatch = ${writeBatch.toString()};
  writeBatch(fs, createFile, [], new Uint8Array());
  Atomics.store(backlog, 0, 0);
  parentPort.on('message', (batch) => {
    if (!batch) return parentPort.close();
    writeBatch(fs, createFile, batch.files, batch.bytes);
    Atomics.sub(backlog, 0, 1);
  });`;

interface Thread {
  worker: Worker;
  /** How many batches it has yet to write. */
  backlog: Int32Array;
  /** Memory that it shares with this thread, for one batch each. They are used in turn. */
  slots: Uint8Array[];
  sent: number;
}

/** Writes new files: small ones in batches on whichever thread is free, this one included, and large ones as they come. */
export class FileWriters {
  readonly #threads: Thread[] = [];
  #failure: Error | undefined;
  #count = 0;
  #files: FileToWrite[] = [];
  readonly #bytes = new Uint8Array(BATCH_BYTES);
  #length = 0;
  #large: { descriptor: number; file: FileToWrite } | undefined;

  /** Starts a file. `write` takes its content. */
  open(name: string | Buffer, size: number, { mode, needsChmod, owner, mtime }: Attributes): void {
    this.#closeLarge();
    if (this.#failure) throw this.#failure;
    this.#count++;
    if (this.#count === FILES_WORTH_THREADS) this.#startThreads();
    if (size > BATCH_BYTES) {
      const descriptor = createFile(fs, name, mode);
      this.#large = { descriptor, file: [descriptor, 0, 0, mode, needsChmod, owner, mtime] };
      return;
    }
    if (this.#files.length === BATCH_FILES || this.#length + size > BATCH_BYTES) this.#dispatch();
    this.#files.push([name, this.#length, this.#length + size, mode, needsChmod, owner, mtime]);
  }

  write(content: Uint8Array): void {
    if (this.#large) return fs.writeFileSync(this.#large.descriptor, content);
    this.#bytes.set(content, this.#length);
    this.#length += content.length;
  }

  /** Waits until all files are written. */
  async finish(): Promise<void> {
    this.#closeLarge();
    this.#dispatch();
    for (const { worker, sent } of this.#threads) {
      if (sent === 0 || worker.threadId === -1) continue;
      worker.postMessage(undefined);
      await once(worker, 'exit');
    }
    await this.stop();
    if (this.#failure) throw this.#failure;
  }

  /** After this no thread touches the disk. */
  async stop(): Promise<void> {
    if (this.#large) fs.closeSync(this.#large.descriptor);
    this.#large = undefined;
    await Promise.all(this.#threads.splice(0).map(({ worker }) => worker.terminate()));
  }

  #closeLarge(): void {
    const large = this.#large;
    this.#large = undefined;
    if (large) writeBatch(fs, createFile, [large.file], this.#bytes);
  }

  #dispatch(): void {
    const files = this.#files;
    const content = this.#bytes.subarray(0, this.#length);
    this.#files = [];
    this.#length = 0;
    const thread = this.#threads.find(({ backlog }) => Atomics.load(backlog, 0) < BATCHES_AHEAD);
    if (!thread) return writeBatch(fs, createFile, files, content);
    const slot = thread.sent % BATCHES_AHEAD;
    thread.slots[slot] ??= new Uint8Array(new SharedArrayBuffer(BATCH_BYTES));
    thread.slots[slot].set(content);
    thread.sent++;
    Atomics.add(thread.backlog, 0, 1);
    thread.worker.postMessage({ files, bytes: thread.slots[slot] });
  }

  /** A thread that does not start gets no work, and so does no harm. */
  #startThreads(): void {
    for (let count = Math.min(availableParallelism() - 1, MAX_THREADS); count > 0; count--) {
      const backlog = new Int32Array(new SharedArrayBuffer(4)).fill(NOT_READY);
      const options = { eval: true, workerData: backlog, execArgv: [], env: {} };
      const worker = orUndefined(() => new Worker(THREAD_SOURCE, options));
      if (!worker) return;
      const thread: Thread = { worker, backlog, slots: [], sent: 0 };
      worker.on('error', (error: Error) => {
        if (thread.sent > 0) this.#failure ??= error;
      });
      this.#threads.push(thread);
    }
  }
}
