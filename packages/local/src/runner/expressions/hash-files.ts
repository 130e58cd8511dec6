import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { WorkflowError } from '../errors.ts';
import { pitcrewFolder } from '../remote/pitcrew-folder.ts';

const FOLLOW_LINKS = '--follow-symbolic-links';
const TIMEOUT_MS = 120_000;

// The library prints debug lines, so the hash comes last.
const PROGRAM = `
  const [library, patterns, follow] = JSON.parse(process.argv[1]);
  const { hashFiles } = await import(library);
  console.log('hash=' + (await hashFiles(patterns, process.cwd(), { followSymbolicLinks: follow })));
`;

/**
 * The hash of the matching files in the workspace, or '' when none matches. As on GitHub, @actions/glob works it out in
 * a process of its own: it is asynchronous and expressions are not.
 */
export function hashFiles(workspace: string, [first = '', ...rest]: string[]): string {
  const follows = first.toLowerCase() === FOLLOW_LINKS;
  if (first.startsWith('--') && !follows) throw new WorkflowError(`The only option of hashFiles is ${FOLLOW_LINKS}.`);
  const library = pathToFileURL(path.join(pitcrewFolder() ?? '', 'packages/vendor/dist/glob/index.js')).href;
  const request = JSON.stringify([library, (follows ? rest : [first, ...rest]).join('\n'), follows]);
  const { stdout, stderr, error } = spawnSync(process.execPath, ['--input-type=module', '--eval', PROGRAM, request], {
    cwd: workspace,
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: TIMEOUT_MS,
  });
  const hash = /^hash=(\w*)\s*$/.exec(stdout?.trimEnd().split('\n').at(-1) ?? '')?.[1];
  if (hash !== undefined) return hash;
  throw new WorkflowError(`hashFiles failed: ${error?.message ?? /^\w*Error.*/m.exec(stderr)?.[0] ?? stderr}`);
}
