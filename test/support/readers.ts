// For the unit tests of what reads a user's files.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from '@jest/globals';
import { writeFiles } from '@pitcrew/testing';
import { UserError } from '@pitcrew/toolkit';

const workspace = realpathSync(mkdtempSync(path.join(tmpdir(), 'pitcrew-')));
process.env.GITHUB_WORKSPACE = workspace;
afterAll(() => rmSync(workspace, { recursive: true }));

/** Makes these the only files of this process's workspace, and gives its path. */
export function workspaceWith(files) {
  rmSync(workspace, { recursive: true });
  writeFiles(workspace, { '.keep': '', ...files });
  return workspace;
}

/** The same text as editors and shells save it. */
export const savedAs = (text) => [
  text,
  `\ufeff${text}`,
  text.replaceAll('\n', '\r\n'),
  `\n${text.replaceAll('\n', ' \n')}\n\n`,
  text.trimEnd(),
  Buffer.from(`\ufeff${text}`, 'utf16le'),
  Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];

/** Fails on any error but one that is meant for the user. */
export async function readsOrRefuses(read) {
  try {
    await read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}
