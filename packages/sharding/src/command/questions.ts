import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Question } from './protocol.ts';

const POLL_MS = 10;

/**
 * Answers the hooks' questions, one at a time, until `running` is settled.
 * Should an answer fail, the hooks are let go, so that the command does not wait for ever.
 */
export async function answerQuestions(
  folder: string,
  running: Promise<unknown>,
  answer: (question: Question) => unknown,
): Promise<void> {
  const questions = path.join(folder, 'questions');
  const ended = running.then(
    () => true,
    () => true,
  );
  try {
    do {
      for (const name of readdirSync(questions).filter((one) => one.endsWith('.json'))) {
        const question = JSON.parse(readFileSync(path.join(questions, name), 'utf8')) as Question;
        rmSync(path.join(questions, name));
        const file = path.join(folder, 'answers', name);
        writeFileSync(`${file}.part`, JSON.stringify((await answer(question)) ?? null));
        renameSync(`${file}.part`, file);
      }
    } while (!(await Promise.race([ended, sleep(POLL_MS, false)])));
  } finally {
    rmSync(questions, { recursive: true, force: true });
    await ended;
  }
}
