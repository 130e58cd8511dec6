import { inline, Summary } from '@pitcrew/toolkit';
import type { Settings } from './interface.ts';
import { judge, type Violation } from './rules.ts';
import { suggest } from './suggest.ts';

export interface Finding extends Violation {
  /** What was checked, such as `The title`. */
  what: string;
  line: string;
  suggestion?: string;
}

const SHOWN_AROUND = 120;
const UNSEEN = /[\p{Default_Ignorable_Code_Point}\p{Cc}]|[^\S ]/gu;

export function firstLine(message: string): string {
  return message.split(/[\r\n]/, 1)[0] ?? '';
}

/** What is wrong with a line: one finding or none. */
export function examine(what: string, line: string, settings: Settings): Finding[] {
  const { violation } = judge(line, settings);
  return violation ? [{ ...violation, what, line, suggestion: suggest(line, settings) }] : [];
}

/** The line with its invisible characters spelt out, and a caret under the error. */
function pointer({ line, at }: Finding): string {
  const spell = (text: string): string =>
    text.replace(UNSEEN, (unseen) => `<U+${unseen.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}>`);
  const before = spell(line.slice(Math.max(at - SHOWN_AROUND, 0), at));
  const after = spell(line.slice(at, at + SHOWN_AROUND)) + (line.length > at + SHOWN_AROUND ? '…' : '');
  return `  ${before}${after}\n  ${' '.repeat([...before].length)}^`;
}

function explain(finding: Finding): string {
  return `${finding.problem}\n${pointer(finding)}`;
}

export function asText(findings: readonly Finding[]): string {
  const describe = (finding: Finding): string => {
    const { what, custom, problem, suggestion } = finding;
    if (custom && what === 'The title') return problem;
    return `${what} is not valid. ${explain(finding)}${suggestion ? `\nDid you mean: ${suggestion}` : ''}`;
  };
  return findings.map(describe).join('\n\n');
}

/** Everything that the author wrote is inside code, where it mentions nobody and links nothing. */
export function asSummary(findings: readonly Finding[]): Summary {
  const summary = new Summary();
  for (const finding of findings) {
    summary.heading(`${finding.what} is not valid`).code(explain(finding));
    if (finding.suggestion) summary.paragraph('Did you mean:').code(finding.suggestion);
  }
  const specification = inline.link('Conventional Commits', 'https://www.conventionalcommits.org/en/v1.0.0/');
  return summary.paragraph('See ', specification, '.');
}
