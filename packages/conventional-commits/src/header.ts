/** `type(scope)!: subject`, each part as it was written. */
export interface Header {
  type: string;
  scope?: string;
  breaking: boolean;
  subject: string;
}

/** Why a text is no header. `at` is the index of the first character that does not fit. */
export interface Problem {
  problem: string;
  at: number;
}

const TYPE = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*/u;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]|[^\S ]/u;
const LINE_BREAK = /[\r\n\u2028\u2029]/;

/** Reads one line by the grammar of Conventional Commits 1.0. White space at its end is dropped. */
export function parseHeader(text: string): Header | Problem {
  const line = text.trimEnd();
  const expected = (what: string, at: number): Problem => ({
    problem: `Expected ${what}, but found ${describeCharacter(line, at)}.`,
    at,
  });

  const lineBreak = line.search(LINE_BREAK);
  if (lineBreak !== -1) return expected('a single line', lineBreak);
  const type = TYPE.exec(line)?.[0];
  if (type === undefined) return expected('a type such as "feat" or "fix"', 0);
  let at = type.length;

  let scope: string | undefined;
  if (line[at] === '(') {
    at++;
    scope = /^[^()]*/.exec(line.slice(at))?.[0] ?? '';
    const invisible = scope.search(INVISIBLE);
    if (invisible !== -1) return expected('a scope', at + invisible);
    if (!scope.trim()) return expected('a scope', at);
    at += scope.length;
    if (line[at] !== ')') return expected('")" after the scope', at);
    at++;
  }

  const breaking = line[at] === '!';
  if (breaking) at++;
  if (line[at] !== ':') return expected(`":" after the ${breaking ? '"!"' : scope ? 'scope' : 'type'}`, at);
  at++;
  if (at === line.length) return expected('a subject after the colon', at);
  if (line[at] !== ' ') return expected('a space after the colon', at);
  at++;
  const subject = line.slice(at);
  if (subject.startsWith(' ') || subject.search(INVISIBLE) === 0) return expected('the subject after one space', at);
  return { type, scope, breaking, subject };
}

function describeCharacter(line: string, at: number): string {
  const [character] = line.slice(at, at + 2);
  if (character === undefined) return 'nothing';
  if (character === ' ') return 'a space';
  if (LINE_BREAK.test(character)) return 'a line break';
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  if (INVISIBLE.test(character)) return `the invisible character ${code}`;
  return character < '\x7f' ? `"${character}"` : `"${character}" (${code})`;
}

/** Reads what `git revert` and GitHub's Revert button write as the type `revert`, with the old title as its subject. */
export function parseRevert(line: string): Header | undefined {
  const subject = /^(?:Revert|Reapply) "(.+)"(?: \(#\d+\))?$/.exec(line.trimEnd())?.[1];
  return subject === undefined ? undefined : { type: 'revert', breaking: false, subject };
}
