export const RUNNER_NAMES = [
  'jest',
  'vitest',
  'playwright',
  'pytest',
  'unittest',
  'django',
  'mocha',
  'node',
  'go',
  'cypress',
  'rspec',
  'other',
] as const;
export type RunnerName = (typeof RUNNER_NAMES)[number];

interface Runner {
  title: string;
  /** For asking it for its files when the user gives no command. */
  command?: string;
  /** What it puts between a suite and its test, a test and its subtest, or a test and its parameters. */
  separators: string[];
}

export const RUNNERS: Record<RunnerName, Runner> = {
  jest: { title: 'Jest', command: 'jest', separators: [' › '] },
  vitest: { title: 'Vitest', command: 'vitest run', separators: [' > '] },
  playwright: { title: 'Playwright', command: 'playwright test', separators: [' › '] },
  pytest: { title: 'pytest', command: 'pytest', separators: ['::', '['] },
  unittest: { title: 'unittest', command: 'python -m unittest', separators: ['::', ' '] },
  django: { title: 'Django', command: 'python manage.py test', separators: ['::', ' '] },
  mocha: { title: 'Mocha', command: 'mocha', separators: [' '] },
  node: { title: 'node:test', command: 'node --test', separators: [' › '] },
  go: { title: 'go test', command: 'go test ./...', separators: ['/'] },
  cypress: { title: 'Cypress', command: 'cypress run', separators: [] },
  rspec: { title: 'RSpec', command: 'bundle exec rspec', separators: [' '] },
  // A report does not say what its names are made of, so only signs that no title has by chance count.
  other: { title: 'The command', separators: [' › ', ' > ', '::', '['] },
};
