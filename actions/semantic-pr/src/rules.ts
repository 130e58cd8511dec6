import { type Header, parseHeader, parseRevert, type Problem } from '@pitcrew/conventional-commits';
import { log, UserError } from '@pitcrew/toolkit';
import type { Settings } from './interface.ts';
import type { Pattern } from './pattern.ts';

export interface Violation extends Problem {
  /** The user wrote `problem`, so it is passed on as it is. */
  custom?: boolean;
}

/** `header` is there whenever the line could be split. */
export interface Verdict {
  header?: Header;
  violation?: Violation;
}

/** Refuses settings under which no title could pass. */
export function checkSettings({ headerPattern, headerPatternCorrespondence: parts, types }: Settings): void {
  if (!headerPattern) {
    checkTypes(types);
    if (parts.join() === 'type,scope,subject') return;
    throw new UserError('Input "headerPatternCorrespondence" needs "headerPattern".');
  }
  const { count, names } = headerPattern.groups;
  const captured = names.length > 0 ? names : parts.slice(0, count);
  const missing = ['type', 'subject'].find((part) => !captured.includes(part));
  if (missing) {
    throw new UserError(
      `Input "headerPattern" is "${headerPattern.source}": it has no group for the ${missing}. ` +
        `Name one (?<${missing}>…), or list what its groups hold in "headerPatternCorrespondence".`,
    );
  }
}

/** Without `headerPattern` a type is one word. The other entries still work, so one that cannot match only warns. */
function checkTypes(types: readonly Pattern[]): void {
  const impossible = types.filter(neverMatchesType);
  if (impossible.length === 0) return;
  const message =
    `Input "types" has ${impossible.map(({ source }) => `"${source}"`).join(', ')}, which no title can match: ` +
    'a type is one word of letters, digits, "_" and "-". Put commas or line breaks between types, or set "headerPattern".';
  if (impossible.length === types.length) throw new UserError(message);
  log.warning(message);
}

function neverMatchesType({ source, isLiteral }: Pattern): boolean {
  if (isLiteral) {
    const header = parseHeader(`${source}: subject`);
    return 'problem' in header || header.type !== source;
  }
  // In a pattern, a space is sure to be needed only outside groups and alternatives, and with no repeat after it.
  return !/[|([]/.test(source) && / (?![?*{])/.test(source);
}

/** Checks a title, or the first line of a commit message. */
export function judge(line: string, settings: Settings): Verdict {
  // A revert's title is generated, so no rule applies to it.
  const revert = settings['allow-reverts'] ? parseRevert(line) : undefined;
  if (revert) return { header: revert };
  const header = split(line, settings);
  if ('problem' in header) return { violation: header };
  return {
    header,
    violation:
      checkType(line, header, settings) ?? checkScope(line, header, settings) ?? checkSubject(line, header, settings),
  };
}

function split(line: string, { headerPattern, headerPatternCorrespondence }: Settings): Header | Problem {
  const standard = parseHeader(line);
  if (!headerPattern) return standard;
  const marked = !('problem' in standard) && standard.breaking;
  const match = headerPattern.match(line);
  const part = (name: string): string | undefined => {
    const index = headerPatternCorrespondence.indexOf(name);
    return (match?.groups ? match.groups[name] : index !== -1 && match?.[index + 1]) || undefined;
  };
  const [type, subject] = [part('type'), part('subject')];
  if (type && subject) return { type, scope: part('scope'), breaking: marked || Boolean(part('breaking')), subject };
  // Patterns written for the replaced action leave the `!` out, because it always accepts that form.
  if (marked) return standard;
  return { problem: `Expected a type and a subject by the pattern "${headerPattern.source}".`, at: 0 };
}

const matchesAny = (patterns: readonly Pattern[], text: string): boolean => patterns.some((one) => one.match(text));
const listed = (patterns: readonly Pattern[]): string => patterns.map(({ source }) => source).join(', ');

function checkType(line: string, { type }: Header, { types }: Settings): Violation | undefined {
  if (matchesAny(types, type)) return undefined;
  return { problem: `The type "${type}" is not one of: ${listed(types)}.`, at: line.indexOf(type) };
}

function checkScope(line: string, { type, scope }: Header, settings: Settings): Violation | undefined {
  const { scopes, disallowScopes = [] } = settings;
  const afterType = line.indexOf(type) + type.length;
  if (scope === undefined) {
    if (!settings['require-scope'] && !settings.requireScope) return undefined;
    return {
      problem: `A scope is required${scopes ? `, one of: ${listed(scopes)}` : `, as in "${type}(api)"`}.`,
      at: afterType,
    };
  }
  let at = line.includes(scope, afterType) ? afterType : 0;
  for (const name of scope.split(',').map((part) => part.trim())) {
    at = line.indexOf(name, at);
    if (!name) return { problem: 'Expected a scope on each side of the comma.', at };
    if (matchesAny(disallowScopes, name)) return { problem: `The scope "${name}" is not allowed.`, at };
    if (scopes && !matchesAny(scopes, name))
      return { problem: `The scope "${name}" is not one of: ${listed(scopes)}.`, at };
    at += name.length;
  }
  return undefined;
}

function checkSubject(line: string, { subject }: Header, settings: Settings): Violation | undefined {
  const { subjectPattern, subjectPatternError } = settings;
  if (!subjectPattern || subjectPattern.match(subject)) return undefined;
  const custom = subjectPatternError?.replace(/\{subject\}|\{title\}/g, (name) =>
    name === '{title}' ? line : subject,
  );
  const problem = custom ?? `The subject does not match the pattern "${subjectPattern.source}".`;
  return { problem, at: line.lastIndexOf(subject), custom: custom !== undefined };
}
