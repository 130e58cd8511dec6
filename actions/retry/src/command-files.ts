import { appendFileSync, existsSync, readFileSync, truncateSync } from 'node:fs';

/** Where the `name<<DELIMITER` record that is never closed starts, if there is one. */
function unclosedRecord(text: string): number | undefined {
  let open: { at: number; delimiter: string } | undefined;
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const delimiter = open ? undefined : /^[^=]*?<<(.*)/.exec(line)?.[1];
    if (delimiter !== undefined) open = { at: index, delimiter };
    else if (line === open?.delimiter) open = undefined;
  }
  return open?.at;
}

/**
 * All scripts of the step write to the same files. One that stopped in the middle of a record would make the runner
 * refuse the file, and so fail a step whose next attempt passed.
 */
export function repairCommandFiles(failed: boolean): void {
  for (const file of [process.env.GITHUB_OUTPUT, process.env.GITHUB_ENV]) {
    if (!file || !existsSync(file)) continue;
    const text = readFileSync(file, 'latin1');
    const cut = failed ? unclosedRecord(text) : undefined;
    if (cut !== undefined) truncateSync(file, cut);
    // PowerShell's UTF-16 ends its lines in a zero byte.
    else if (/[^\n\0]/.test(text.slice(-1))) appendFileSync(file, '\n');
  }
}
