import { expect, test } from '@jest/globals';
import { adviceFor } from './version.ts';

test.each([
  ['git version 1.8.3.1', '1.8.3.1'],
  ['git version 2.9.5', '2.9.5'],
  ['git version 2.30.2', '2.30.2'],
  ['git version 2.24.3 (Apple Git-128)', '2.24.3'],
  ['git version 2.28.0.windows.1', '2.28.0'],
])('%s is too old', (printed, version) => {
  expect(adviceFor(`${printed}\n`)).toContain(`has git ${version}, and 2.31 or newer`);
});

test.each(['git version 2.31.0', 'git version 2.100.1.windows.1', 'git version 3.0.0', 'git version unknown'])(
  '%s gets no advice',
  (printed) => expect(adviceFor(printed)).toBeUndefined(),
);
