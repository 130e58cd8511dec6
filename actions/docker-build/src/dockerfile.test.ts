import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { sandbox } from '../../../test/support/index.ts';
import { possibleImages, readDockerfile } from './dockerfile.ts';

const CLEAN = '# café\nFROM base AS app\nCOPY --from=tools:1 a b\nFROM app\nRUN echo other\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

async function imagesIn(content) {
  const file = path.join((await sandbox()).directory, 'Dockerfile');
  writeFileSync(file, content);
  const words = possibleImages(readDockerfile(file), []);
  return ['base', 'tools:1', 'app', 'other'].filter((name) => words.has(name));
}

test.each([
  ['as it is', CLEAN],
  ['with a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['in Latin-1', Buffer.from(CLEAN, 'latin1')],
  ['in lower case, with tabs', CLEAN.toLowerCase().replaceAll(' ', '\t')],
  ['with continuation lines', CLEAN.replace('FROM base', 'FROM \\ \r\n  # why\n\n  base')],
  ['with another escape character', `# escape=\`\n${CLEAN.replace('FROM base', 'WORKDIR C:\\\nFROM `\n base')}`],
])('a Dockerfile %s names its images, and no stage', async (_, content) => {
  expect(await imagesIn(content)).toEqual(['base', 'tools:1']);
});

test.each([
  ['UTF-16', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16', utf16(CLEAN).swap16()],
  ['CR alone', CLEAN.replaceAll('\n', '\r')],
])('one in %s is refused for that', async (cause, content) => {
  await expect(imagesIn(content)).rejects.toThrow(cause);
});
