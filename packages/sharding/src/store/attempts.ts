// The attempt is in a result's name, because neither the order nor the ids of artifacts tell which is the latest.
// A shard that runs again first leaves a mark, so that its earlier result stops counting even if no new one follows.
import { UserError } from '@pitcrew/toolkit';
import { type Backend, findFirst, runAttempt, type StoredFile } from './backend.ts';

export interface ShardAttempt {
  index: number;
  attempt: number;
}

export interface FoundResult extends ShardAttempt {
  stored: StoredFile;
}

export const startMarkName = ({ index, attempt }: ShardAttempt): string => `started-${index}.attempt-${attempt}`;

/** A request whose answer was lost has taken a name for good, so there are several. */
export function resultNames({ index, attempt }: ShardAttempt): string[] {
  return ['', 'again-1.', 'again-2.'].map((again) => `shard-${index}.attempt-${attempt}.${again}jsonl.gz`);
}

function sharedNameError(index: number): UserError {
  return new UserError(
    `Two jobs ran shard ${index} under one name. Give each suite, and each further matrix value, its own "name".`,
  );
}

/** Gives the error if the result cannot have any of its names. */
export async function storeResult(backend: Backend, shard: ShardAttempt, content: Buffer): Promise<Error | undefined> {
  const names = resultNames(shard);
  let refusal: Error | undefined;
  for (const name of names) {
    refusal = await backend.upload(name, content);
    if (!refusal) return undefined;
    // If another job is still uploading under the name, the merge sees two.
    if ((await backend.find(names)).length > 0) return sharedNameError(shard.index);
  }
  return new UserError(`The service refuses every name for the result of shard ${shard.index}. ${refusal?.message}`);
}

/** This job's attempt, or the shard's if that is further on, as on a server that counts the attempts of each job. */
export async function findLastAttempt(backends: Backend[], index: number): Promise<ShardAttempt> {
  let attempt = runAttempt();
  while (await findFirst(backends, [startMarkName({ index, attempt: attempt + 1 })])) attempt++;
  return { index, attempt };
}

/** The result of the last attempt that the shard began, up to the given one. Undefined if that attempt left none. */
export async function findLatestResult(backends: Backend[], last: ShardAttempt): Promise<FoundResult | undefined> {
  const { index } = last;
  for (let attempt = last.attempt; attempt >= 1; attempt--) {
    const mark = startMarkName({ index, attempt });
    let hasStarted = false;
    for (const backend of backends) {
      const found = await backend.find([...resultNames({ index, attempt }), mark]);
      const [stored, second] = found.filter(({ name }) => name !== mark);
      if (second) throw sharedNameError(index);
      if (stored) return { index, attempt, stored };
      hasStarted ||= found.length > 0;
    }
    if (hasStarted) return undefined;
  }
  return undefined;
}
