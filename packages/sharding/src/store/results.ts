import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { createGunzip } from 'node:zlib';
import { type CoverageRecord, FileWriter, type TestCase } from '../reports/index.ts';
import { errorCode, UserError } from '@pitcrew/toolkit';
import type { ShardResult } from '../model/plan.ts';
import { checkFormat, FORMAT } from './format.ts';

// A shard's result is gzipped lines of JSON: the format, each test, each source file's coverage, and last the result.

type ResultRecord = TestCase | CoverageRecord | ShardResult;
type Take = (record: TestCase | CoverageRecord) => void;

export class ResultWriter {
  readonly #file: FileWriter;

  constructor(file: string) {
    this.#file = new FileWriter(file);
    this.#file.write(`${JSON.stringify({ format: FORMAT })}\n`);
  }

  /** The result ends the file. */
  add(record: ResultRecord): void {
    this.#file.write(`${JSON.stringify(record)}\n`);
    if (record.kind === 'result') this.#file.close();
  }
}

interface ResultFile {
  index: number;
  file: string;
}

/** @param isWanted says from a line whether it is worth parsing */
async function read(
  { index, file }: ResultFile,
  isWanted: (line: string) => boolean,
  take: Take,
): Promise<ShardResult> {
  const what = `The result of shard ${index}`;
  let isFirst = true;
  let result: ShardResult | undefined;
  try {
    for await (const line of createInterface(createReadStream(file).pipe(createGunzip()))) {
      if (!isFirst && !isWanted(line)) continue;
      const record = JSON.parse(line) as ResultRecord;
      if (isFirst) checkFormat(record, what);
      else if (record.kind === 'result') result = record;
      else take(record);
      isFirst = false;
    }
  } catch (error) {
    if (!(error instanceof SyntaxError) && !errorCode(error)?.startsWith('Z_')) throw error;
    result = undefined;
  }
  if (!result) throw new UserError(`${what} is damaged. Re-run that job.`);
  return result;
}

/** Hands over the tests and the coverage as they are read, and returns the result. */
export const readResult = (file: ResultFile, take: Take): Promise<ShardResult> => read(file, () => true, take);

/** Only the result, which is much quicker. */
export function readSummary(file: ResultFile): Promise<ShardResult> {
  return read(
    file,
    (line) => line.startsWith('{"kind":"result"'),
    () => undefined,
  );
}
