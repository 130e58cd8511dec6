import { expect, test } from '@jest/globals';
import { createRedactor } from './redact.ts';

const redact = (secret, text) => createRedactor([{ label: 'secret', bytes: Buffer.from(secret) }])(text);

test.each([
  ['p@ss/word-1', 'a p@ss/word-1 b', 'a *** b'],
  ['p@ss/word-1', 'https://me:p%40ss%2Fword-1@host', 'https://me:***@host'],
  ['made-up-pass', `Basic ${Buffer.from('made-up-pass').toString('base64')}`, 'Basic ***'],
  ['{\n"password": "made-up-pass",\n"user": "deployer"\n}', '{ deployer, made-up-pass }', '{ deployer, *** }'],
  ['1234', 'pin 1234', 'pin ***'],
  ['', 'text', 'text'],
])('%j is taken out of %j', (secret, text, expected) => {
  expect(redact(secret, text)).toBe(expected);
});
