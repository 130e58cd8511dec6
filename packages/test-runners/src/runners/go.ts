import path from 'node:path';
import { capture } from '@pitcrew/toolkit';
import { ask } from '../command.ts';
import type { Context, Runner } from '../runner.ts';
import { readGoEvents } from './go-events.ts';

// `$(go list …)`, or a pattern such as ./... that is not inside brackets.
const PACKAGE_SELECTION = /(?<=\s)(?<!-coverpkg\s+)(?:\$\(go list\s[^()]*\)|\.\/\S*?\.\.\.(?![^(]*\)))(?=\s|$)/g;
const WITH_TESTS = '{{if or .TestGoFiles .XTestGoFiles}}{{.ImportPath}} {{.Dir}}{{end}}';

/** The folders of the packages that have tests, by import path. */
async function findPackages({ command, directory }: Context, patterns: string[]): Promise<Map<string, string>> {
  const tags = /\s--?tags[= ](?:"([^"]*)"|'([^']*)'|(\S+))/.exec(command)?.slice(1).join('');
  const args = ['list', '-e', ...(tags ? [`-tags=${tags}`] : []), '-f', WITH_TESTS, ...patterns];
  const listed = await capture('go', args, { cwd: directory, env: { PWD: directory } });
  return new Map([...listed.matchAll(/^(\S+) (.+)$/gm)].map(([, name = '', folder = '']) => [name, folder]));
}

/** The patterns and import paths that the command gives to `go test`. */
async function selectionOf(context: Context): Promise<string[]> {
  const selection: string[] = [];
  for (const text of context.command.match(PACKAGE_SELECTION) ?? ['./...']) {
    const words = text.startsWith('$(') ? await ask(context, { command: text.slice(2, -1), args: [] }) : text;
    selection.push(...(words.match(/\S+/g) ?? []));
  }
  return selection;
}

// The unit is a package, named by its folder.
export const go: Runner = {
  defaultCommand: 'go test',

  list: async (context) => [...(await findPackages(context, await selectionOf(context))).values()],

  argumentLength: (folder) => Buffer.byteLength(folder) + 2,

  async prepare(context, { files }) {
    const packages = files.map((folder) => (folder === '.' ? folder : `./${folder}`));
    const folders = await findPackages(context, packages);
    // Left in the command, it would add its packages to every shard.
    const command = context.command.replace(PACKAGE_SELECTION, '');
    const events = path.join(context.folder, 'events.jsonl');
    if (!/\bgotestsum\b/.test(command)) {
      const read = (): ReturnType<typeof readGoEvents> => readGoEvents(events, folders, { show: true });
      return { command, args: ['-json', ...packages], redirect: events, read };
    }
    return {
      command,
      args: /\s--(\s|$)/.test(command) ? packages : [`--packages=${packages.join(' ')}`],
      env: { GOTESTSUM_JSONFILE: events },
      read: () => readGoEvents(events, folders, { retries: command.includes('--rerun-fails') }),
    };
  },
};
