import { createReadStream, createWriteStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { type CoverageRecord, FileWriter, type TestCase } from '@pitcrew/test-reports';
import { errorCode, mapConcurrently, UserError } from '@pitcrew/toolkit';
import type { ShardResult } from '../model/plan.ts';
import type { Artifacts } from './artifacts.ts';
import { checkFormat, FORMAT } from './format.ts';

// A shard's result is gzipped lines of JSON: the format, each test, each source file's coverage, and last the result.
// The attempt is in the artifact's name, because neither the order nor the ids of artifacts tell which is the latest.

type ResultRecord = TestCase | CoverageRecord | ShardResult;

const PARALLEL_DOWNLOADS = 8;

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

export async function uploadResult(artifacts: Artifacts, file: string, { index, attempt }: ShardResult): Promise<void> {
  await pipeline(createReadStream(file), createGzip(), createWriteStream(`${file}.gz`));
  if (await artifacts.upload(`shard-${index}.attempt-${attempt}.jsonl.gz`, `${file}.gz`)) return;
  throw new UserError(sharedName(index));
}

function sharedName(index: number): string {
  return `Two jobs ran shard ${index} under one name. Give each suite, and each further matrix value, its own "name".`;
}

/** The file of each shard's latest attempt, in the order of the shards. */
export async function downloadResults(artifacts: Artifacts): Promise<{ index: number; file: string }[]> {
  const results = (await artifacts.list()).flatMap((artifact) => {
    const [, index, attempt] = /^shard-(\d+)\.attempt-(\d+)\./.exec(artifact.name) ?? [];
    return index ? { artifact, index: Number(index), attempt: Number(attempt) } : [];
  });
  results.sort((a, b) => a.index - b.index || b.attempt - a.attempt);
  const latest = results.filter(({ index, attempt }, at) => {
    if (results[at - 1]?.index === index) return false;
    const next = results[at + 1];
    if (next?.index === index && next.attempt === attempt) throw new UserError(sharedName(index));
    return true;
  });
  return mapConcurrently(latest, PARALLEL_DOWNLOADS, async ({ artifact, index }) => ({
    index,
    file: await artifact.download(),
  }));
}

/** Hands over the tests and the coverage as they are read, and returns the result. */
export async function readResult(
  { index, file }: { index: number; file: string },
  take: (record: TestCase | CoverageRecord) => void,
): Promise<ShardResult> {
  const what = `The result of shard ${index}`;
  let isFirst = true;
  let result: ShardResult | undefined;
  try {
    for await (const line of createInterface(createReadStream(file).pipe(createGunzip()))) {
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
