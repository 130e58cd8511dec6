// The files in which asdf, mise and Volta pin the versions of tools.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { readJsonFile, readTextFile } from '@pitcrew/toolkit';
import { at, readToml } from './toml.ts';

/** A file that can name a version, and how to read it. */
export type VersionSource = [name: string, read: (file: string) => string | undefined];

// In mise's order of precedence.
const MISE_STEMS = ['mise', '.mise', 'mise/config', '.mise/config', '.config/mise', '.config/mise/config'];

/** The lines of a file, without comments and blank ones. */
export function readLines(file: string): string[] {
  return readTextFile(file)
    .split('\n')
    .map((line) => line.replace(/#.*/, '').trim())
    .filter(Boolean);
}

export function firstText(...values: unknown[]): string | undefined {
  return values.filter((value) => typeof value === 'string').find((value) => value.trim());
}

/** The files of asdf and mise, best first, for a tool with these names. */
export function toolFiles(...names: string[]): VersionSource[] {
  const asdf = (file: string): string | undefined =>
    readLines(file)
      .map((line) => line.split(/\s+/))
      .find(([name = '']) => names.includes(name))?.[1];
  const mise = (file: string): string | undefined => {
    const tools = at(readToml(file), 'tools');
    const [first] = names.flatMap((name) => at(tools, name) ?? at(tools, `core:${name}`) ?? []);
    return firstText(first, at(first, 'version'));
  };
  const miseFolder = (folder: string): string | undefined => {
    const files = readdirSync(folder).filter((name) => name.endsWith('.toml'));
    return firstText(
      ...files
        .sort()
        .map((name) => mise(path.join(folder, name)))
        .reverse(),
    );
  };

  const environments = (process.env.MISE_ENV ?? '').split(',').filter(Boolean).reverse();
  const suffixes = [...environments.flatMap((name) => [`.${name}.local`, `.${name}`]), '.local', ''];
  const miseFiles = suffixes.flatMap((suffix) => MISE_STEMS.map((stem) => `${stem}${suffix}.toml`));
  return [
    ['.tool-versions', asdf],
    ...miseFiles.map((name): VersionSource => [name, mise]),
    ['.config/mise/conf.d', miseFolder],
  ];
}

/** A tool's pin in the `volta` field of a package.json, or of a file that it extends. */
export function voltaPin(tool: string, file: string, seen: string[] = []): string | undefined {
  const settings = at(readJsonFile(file), 'volta');
  const pin = firstText(at(settings, tool));
  const parent = firstText(at(settings, 'extends'));
  if (pin || !parent || seen.includes(file)) return pin;
  return voltaPin(tool, path.resolve(file, '..', parent), [...seen, file]);
}
