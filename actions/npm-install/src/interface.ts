import { cacheInputs, cacheOutputs } from '@pitcrew/install';
import { defineOutputs, input, type Inputs, splitWords } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';

// bahmutov/npm-install also takes 1 and 0.
const flag = input.choice(['true', 'false', '1', '0']).map((text) => text === 'true' || text === '1');

function parseCommand(line: string): string[] {
  const words = splitWords(line);
  if (words.some((word) => /^(&&|\|\|?|;|[<>])$/.test(word))) {
    throw new Error("it runs without a shell. Put several commands in a script, or write bash -c '…'");
  }
  return words;
}

function checkRange(range: string): string {
  if (!semver.validRange(range)) throw new Error('expected a version or a range, such as 10.4.1 or 9');
  return range;
}

function checkRegistry(url: string): string {
  if (/\s/.test(url) || !URL.canParse(url)) throw new Error('expected an address such as https://npm.example.com');
  return url;
}

export const inputs = {
  'working-directory': input.lines(),
  'package-manager': input.choice(['auto', 'npm', 'pnpm', 'yarn', 'bun']).default('auto'),
  'package-manager-version': input.string().map(checkRange),
  'registry-url': input.string().map(checkRegistry),
  scope: input.string(),
  ...cacheInputs,
  'cache-scripts-of': input.list(),
  'install-command': input.string().map(parseCommand),
  useLockFile: flag.default('true'),
  useRollingCache: flag.default('false'),
};

export const outputs = defineOutputs(cacheOutputs);

export type Settings = Inputs<typeof inputs>;
