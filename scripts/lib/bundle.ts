import ncc, { type Options } from '@vercel/ncc';

/** File contents by absolute path. */
export type Files = Map<string, string>;

/** One ncc build: the code, and the files that belong beside it. Types are checked by `tsc`, not here. */
export async function bundle(entry: string, options: Options): Promise<{ code: string; assets: Files }> {
  const { code, assets } = await ncc(entry, {
    cache: false,
    esm: true,
    quiet: true,
    target: 'es2022',
    transpileOnly: true,
    ...options,
  });
  const files = Object.entries(assets)
    // The repository's own package.json already marks every bundle as a module.
    .filter(([name]) => name !== 'package.json')
    .map(([name, { source }]) => [name, withLineFeeds(source.toString())] as const);
  return { code: withLineFeeds(code), assets: new Map(files) };
}

// Git stores these files with LF, so anything else would make a fresh clone look stale.
function withLineFeeds(text: string): string {
  return text.replaceAll('\r\n', '\n');
}
