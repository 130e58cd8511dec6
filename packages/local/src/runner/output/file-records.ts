import { WorkflowError } from '../errors.ts';

/** The records of `GITHUB_OUTPUT`, `GITHUB_ENV` or `GITHUB_STATE`. Those before a malformed one are still given. */
export function* parseRecords(text: string, windows = process.platform === 'win32'): Generator<[string, string]> {
  const lines = text.split('\n')[Symbol.iterator]();
  const withoutEnd = (line: string): string => (windows ? line.replace(/\r$/, '') : line);

  for (const whole of lines) {
    const line = withoutEnd(whole);
    if (line === '') continue;
    const [, name, operator, rest = ''] = /^(.*?)(=|<<)(.*)$/s.exec(line) ?? [];
    if (!name || (operator === '<<' && !rest)) throw new WorkflowError(`Invalid format '${line}'`);
    if (operator === '=') {
      yield [name, rest];
      continue;
    }
    const body: string[] = [];
    for (let next = lines.next(); withoutEnd(next.value ?? '') !== rest; next = lines.next()) {
      if (next.done) throw new WorkflowError(`Invalid value. Matching delimiter not found '${rest}'`);
      body.push(next.value);
    }
    yield [name, withoutEnd(body.join('\n'))];
  }
}
