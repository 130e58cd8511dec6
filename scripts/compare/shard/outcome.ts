/** What one way of running a suite came to. */
export interface Outcome {
  passed: boolean;
  /** One line for each test: its file, its name and its status. */
  tests: string[];
  /** One line for each line, function and branch of the source: its place, and whether it was covered. */
  coverage: string[];
  seconds: number;
  log: string;
}

const SHOWN = 10;

/** Runners join the parts of a name in many ways, and pytest reports a file as a module. */
export function testLine(file: string, name: string, status: string): string {
  // XML cannot hold most control characters, so the merged report lacks them.
  const printable = name.replace(/(?![\t\n\r])\p{Cc}/gu, '');
  const words = `${file.replace(/\.py$/, '')} ${printable}`.split(/[\s›>:./]+/).filter(Boolean);
  return `${words.join(' ')}: ${status}`;
}

/** The lines of `a` that `b` lacks. A line that comes twice counts twice. */
function without(a: string[], b: string[]): string[] {
  const left = Map.groupBy(b, (line) => line);
  return a.filter((line) => left.get(line)?.pop() === undefined);
}

function listed(what: string, lines: string[]): string[] {
  if (lines.length === 0) return [];
  return [`${what} (${lines.length}):`, ...lines.slice(0, SHOWN).map((line) => `  ${line}`)];
}

export const verdictOf = ({ passed }: Outcome): string => (passed ? 'green' : 'red');

/** Empty when the two agree. */
export function differences(plain: Outcome, sharded: Outcome): string[] {
  const verdicts = `The plain command is ${verdictOf(plain)}, and the sharded run ${verdictOf(sharded)}.`;
  // Some runners write no coverage after a failure.
  const hasCoverage = plain.passed || plain.coverage.length > 0;
  return [
    ...(plain.passed === sharded.passed ? [] : [verdicts]),
    ...listed('Tests only in the plain run', without(plain.tests, sharded.tests)),
    ...listed('Tests only in the sharded run', without(sharded.tests, plain.tests)),
    ...listed('Coverage only in the plain run', without(plain.coverage, sharded.coverage)),
    ...listed('Coverage only in the sharded run', hasCoverage ? without(sharded.coverage, plain.coverage) : []),
  ];
}
