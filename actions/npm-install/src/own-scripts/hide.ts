// No manager has a switch that runs the dependencies' scripts and leaves out the project's. So the project's are
// renamed in package.json for the length of the install.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { job, removeTree } from '@pitcrew/toolkit';
import { type Manifest, readManifest } from '@pitcrew/workspaces';

const MARK = 'pitcrew-runs-later-';
// In this encoding every byte survives the round trip.
const BYTES = 'latin1';

export interface Scripted {
  directory: string;
  events: string[];
}

/** The manifest's text with these scripts renamed, and nothing else changed. */
export function renameScripts(text: string, events: readonly string[]): string {
  const scriptsIn = (json: string): Manifest['scripts'] =>
    (JSON.parse(json.slice(json.indexOf('{'))) as Manifest).scripts;
  let renamed = text;
  for (const event of events) {
    // The same word can be a dependency's name or a key of some tool's settings.
    const candidates = [...renamed.matchAll(new RegExp(`(?<=")${event}"\\s*:`, 'g'))].map(
      ({ index }) => renamed.slice(0, index) + MARK + renamed.slice(index),
    );
    renamed = candidates.find((candidate) => !scriptsIn(candidate)?.[event]) ?? renamed;
  }
  return renamed;
}

/** False for a manifest that has one of the scripts twice, or spells its name with escapes. */
export function canHide({ directory, events }: Scripted): boolean {
  const text = readFileSync(path.join(directory, 'package.json'), BYTES);
  return !text.includes('\0') && renameScripts(text, events).length === text.length + events.length * MARK.length;
}

/** Hides the scripts while `work` runs. What else is written to a manifest meanwhile stays. */
export async function withScriptsHidden<Result>(owners: Scripted[], work: () => Promise<Result>): Promise<Result> {
  const edit = (directory: string, change: (text: string) => string): void => {
    const file = path.join(directory, 'package.json');
    writeFileSync(file, change(readFileSync(file, BYTES)), BYTES);
  };
  try {
    for (const { directory, events } of owners) edit(directory, (text) => renameScripts(text, events));
    return await work();
  } finally {
    for (const { directory } of owners) edit(directory, (text) => text.replaceAll(`"${MARK}`, '"'));
  }
}

/**
 * Keeps an install from repeating the root's early scripts. The last of them is replaced by a command that puts
 * package.json back, so that the later scripts see the real file.
 */
export async function withoutEarlyScripts({ directory, events }: Scripted, work: () => Promise<void>): Promise<void> {
  const last = events.at(-1);
  if (!last) return work();
  const file = path.join(directory, 'package.json');
  const original = readFileSync(file);
  const folder = job.makeTempDirectory('manifest');
  const backup = path.join(folder, 'package.json');
  writeFileSync(backup, original);

  const manifest = readManifest(directory);
  const scripts = Object.fromEntries(Object.entries(manifest.scripts ?? {}).filter(([name]) => !events.includes(name)));
  scripts[last] = `"${process.execPath}" -e "fs.copyFileSync(process.argv[1], 'package.json')" "${backup}"`;
  const temporary = JSON.stringify({ ...manifest, scripts });
  try {
    writeFileSync(file, temporary);
    await work();
  } finally {
    if (readFileSync(file, 'utf8') === temporary) writeFileSync(file, original);
    removeTree(folder);
  }
}
