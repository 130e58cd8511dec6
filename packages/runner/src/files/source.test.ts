import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/testing';
import { sandbox } from '../../../../test/support/index.ts';
import { readSource } from './source.ts';

async function read(content) {
  const { directory } = await sandbox();
  writeFiles(directory, { file: content });
  return readSource(path.join(directory, 'file'), 'ci.yml');
}

test('a byte-order mark and CRLF make no difference', async () => {
  expect(await read('\ufeffa: é\r\nb: 1\r\n')).toBe('a: é\nb: 1\n');
});

test.each([
  [Buffer.from('a: 1\nb: é\n', 'latin1'), 'ci.yml:2:1: The file is not UTF-8'],
  [Buffer.from('a: 1\n', 'utf16le'), 'ci.yml:1:1: The file is not UTF-8'],
  ['\n', 'ci.yml is empty'],
])('another encoding or an empty file is refused by name (%#)', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
