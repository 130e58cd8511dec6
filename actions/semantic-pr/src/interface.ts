import { defineOutputs, type Input, input, type Inputs } from '@pitcrew/toolkit';
import { Pattern, splitPatterns } from './pattern.ts';

// The replaced action reads its booleans as JSON, so 1 and 0 are in use.
const boolean = input.choice(['true', 'false', '1', '0']).map((text) => text === 'true' || text === '1');
const flag = boolean.default('false');

function patterns(name: string): Input<Pattern[]> {
  return input.string().map((text) => splitPatterns(text).map((source) => new Pattern(name, source)));
}

/** Spaces count in a pattern, but the line end that a YAML block adds does not. */
function pattern(name: string, options?: { whole: boolean }): Input<Pattern> {
  return input.verbatim().map((text) => new Pattern(name, text.replace(/[\r\n]+$/, ''), options));
}

function parseLabel(line: string): { type: string; label: string } {
  const [, type, label] = /^([^\s:]+) *: *(.+)$/.exec(line) ?? [];
  if (!type || !label) throw new Error('expected lines such as "feat: enhancement"');
  return { type, label };
}

function checkUrl(text: string): string {
  if (!/^https?:$/.test(URL.parse(text)?.protocol ?? '')) throw new Error('expected an http(s) address');
  return text.replace(/\/$/, '');
}

export const inputs = {
  types: patterns('types').default('feat, fix, docs, style, refactor, perf, test, build, ci, chore, revert'),
  scopes: patterns('scopes'),
  disallowScopes: patterns('disallowScopes'),
  'require-scope': flag,
  requireScope: flag,
  subjectPattern: pattern('subjectPattern'),
  subjectPatternError: input.verbatim(),
  headerPattern: pattern('headerPattern', { whole: false }),
  headerPatternCorrespondence: input.list().default('type, scope, subject'),
  'allow-reverts': boolean.default('true'),
  ignoreLabels: input.lines(),
  wip: flag,
  validateSingleCommit: flag,
  validateSingleCommitMatchesPrTitle: flag,
  'check-commits': flag,
  comment: flag,
  labels: input.string().map((text) => text.split(/\s*[\r\n]\s*/).map(parseLabel)),
  title: input.verbatim(),
  'github-token': input.secret(),
  'job-token': input.secret(),
  githubBaseUrl: input.string().map(checkUrl),
};

export type Settings = Inputs<typeof inputs>;

export const outputs = defineOutputs([
  'valid',
  'skipped',
  'type',
  'scope',
  'subject',
  'breaking',
  'bump',
  'error_message',
]);
