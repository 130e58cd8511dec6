import { createReadStream } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { type CoverageRecord, FileWriter, type TestCase } from '../reports/index.ts';
import { errorCode, mapConcurrently, UserError } from '@pitcrew/toolkit';
import type { ShardResult } from '../model/plan.ts';
import { type Artifact, type Artifacts, runAttempt } from './artifacts.ts';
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
  const content = await pipeline(createReadStream(file), createGzip(), buffer);
  const stem = `shard-${index}.attempt-${attempt}.`;
  let refusal: Error | undefined;
  // A request whose answer was lost has taken the name for good. If another job is uploading under it, the merge sees two.
  for (const again of ['', 'again-1.', 'again-2.']) {
    refusal = await artifacts.upload(`${stem}${again}jsonl.gz`, content);
    if (!refusal) return;
    if ((await artifacts.list()).some(({ name }) => name.startsWith(stem))) throw new UserError(sharedName(index));
  }
  throw new UserError(`The artifact service refuses every name for the result of shard ${index}. ${refusal?.message}`);
}

function sharedName(index: number): string {
  return `Two jobs ran shard ${index} under one name. Give each suite, and each further matrix value, its own "name".`;
}

/** Of the artifacts, the results that one shard left in attempts before this one. */
export function earlierResults(listed: Artifact[], index: number): Artifact[] {
  const stem = `shard-${index}.attempt-`;
  return listed.filter(({ name }) => name.startsWith(stem) && parseInt(name.slice(stem.length)) < runAttempt());
}

/** Saves each shard's latest attempt in the folder, and returns the files in the order of the shards. */
export async function downloadResults(listed: Artifact[], folder: string): Promise<{ index: number; file: string }[]> {
  const results = listed.flatMap((artifact) => {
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
  return mapConcurrently(latest, PARALLEL_DOWNLOADS, async ({ artifact, index }) => {
    const file = path.join(folder, `shard-${index}.jsonl.gz`);
    await artifact.download(file);
    return { index, file };
  });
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
