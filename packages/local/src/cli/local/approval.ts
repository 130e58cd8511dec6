import { createInterface } from 'node:readline/promises';
import type { WorkflowOptions } from '@pitcrew/local/runner';

/** Asks on the terminal, once for each environment and one at a time. */
export function askOnTerminal(signal: AbortSignal): WorkflowOptions['approve'] {
  const answers = new Map<string, Promise<boolean>>();

  async function ask(environment: string, job: string, earlier: Promise<boolean>[]): Promise<boolean> {
    await Promise.all(earlier);
    // Without `terminal`, Ctrl-C still cancels the run.
    const lines = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
    const question = `The job "${job}" uses the environment "${environment}", and may deploy. Run it? [y/N] `;
    const closed = new Promise<string>((resolve) => lines.once('close', () => resolve('')));
    const answer = await Promise.race([lines.question(question, { signal }).catch(() => ''), closed]);
    lines.close();
    return /^y(es)?$/i.test(answer.trim());
  }

  return (environment, job) => {
    const answer = answers.get(environment) ?? ask(environment, job, [...answers.values()]);
    answers.set(environment, answer);
    return answer;
  };
}
