// npm run set-owner -- <owner>
// Writes the account that hosts this repository in place of the placeholder, in every file that git tracks.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, getFileInfo, resolveConfig } from 'prettier';

const ACCOUNT_NAME = /^[a-z\d][\w-]{0,38}$/i;
// The local runner has the name in lower case, and some tests have it in a regular expression, with an escaped slash.
const PLACEHOLDER = /(?<![\w-])(?:OWNER|owner)(?=\\?\/pitcrew\b)/g;
// Paragraphs that explain the placeholder, and are of no use without it.
const EXPLANATION = /^<!-- placeholder -->$.*?^<!-- \/placeholder -->\n/gms;

function withOwner(text: string, owner: string): string {
  return text
    .replace(EXPLANATION, '')
    .replace(PLACEHOLDER, (found) => (found === 'owner' ? owner.toLowerCase() : owner));
}

/** A name of another length changes the width of tables and the wrapping of code. */
async function formatted(file: string, text: string): Promise<string> {
  const { ignored, inferredParser } = await getFileInfo(file, { ignorePath: '.prettierignore' });
  return ignored || !inferredParser ? text : format(text, { ...(await resolveConfig(file)), filepath: file });
}

const [owner = '', ...rest] = process.argv.slice(2);
if (!ACCOUNT_NAME.test(owner) || rest.length > 0) {
  console.error('Usage: npm run set-owner -- <owner>\nGive one GitHub user or organization, such as "acme".');
  process.exit(2);
}

const tracked = execFileSync('git', ['ls-files', '-z'], { encoding: 'utf8' }).split('\0').filter(existsSync);
const changes = new Map<string, string>();
for (const file of tracked) {
  const text = readFileSync(file, 'utf8');
  const changed = withOwner(text, owner);
  if (changed !== text) changes.set(file, await formatted(file, changed));
}

if (changes.size === 0) {
  console.error('The owner has been set already. To change it, revert that change and run this again.');
  process.exitCode = 1;
} else {
  for (const [file, text] of changes) writeFileSync(file, text);
  console.log(`Set the owner to ${owner} in ${changes.size} files. Review the change and commit it.`);
}
