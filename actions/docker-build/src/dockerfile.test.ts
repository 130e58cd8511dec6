import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { sandbox } from '../../../test/support/index.ts';
import { checkEncoding } from './dockerfile.ts';

const CLEAN = '# café\nFROM base AS app\nRUN echo other\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

async function checking(content) {
  const file = path.join((await sandbox()).directory, 'Dockerfile');
  writeFileSync(file, content);
  return () => checkEncoding(file);
}

test.each([
  ['with a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['in Latin-1', Buffer.from(CLEAN, 'latin1')],
])('a Dockerfile %s is accepted', async (_, content) => {
  expect(await checking(content)).not.toThrow();
});

test.each([
  ['UTF-16', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16', utf16(CLEAN).swap16()],
  ['CR alone', CLEAN.replaceAll('\n', '\r')],
])('one in %s is refused for that', async (cause, content) => {
  expect(await checking(content)).toThrow(cause);
});
