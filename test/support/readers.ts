// For the unit tests of what reads a user's files.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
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

/** For readers that are given text, and not a file. Has the line ends of classic Mac OS too. */
export const textSavedAs = (text) => [
  ...savedAs(text).filter((saved) => typeof saved === 'string'),
  text.replaceAll('\n', '\r'),
];

/** Fails on any error but one that is meant for the user. */
export async function readsOrRefuses(read) {
  try {
    await read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}
