// The processes that are running, on Linux and macOS.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { orUndefined } from './optional.ts';

export interface Process {
  pid: number;
  parent: number;
  group: number;
  /** Has the mark in its environment, which identifies a daemon whose parent is gone. Only Linux shows that. */
  marked: boolean;
}

/**
 * @param mark text to look for in each process's environment, such as `NAME=`
 * @internal
 */
export function listProcesses(mark?: string, platform = process.platform): Process[] {
  return platform === 'linux' ? listFromProc(mark) : listFromPs();
}

/** The root, its group, the marked processes, the members `known` from before, and the descendants of them all. */
export function treeOf(root: number, known: Process[], all: Process[]): Process[] {
  const ids = new Set([root, ...known.map(({ pid }) => pid)]);
  const tree = new Set(all.filter(({ pid, group, marked }) => group === root || marked || ids.has(pid)));
  for (const { pid } of tree) for (const other of all) if (other.parent === pid) tree.add(other);
  return [...tree];
}

function listFromProc(mark: string | undefined): Process[] {
  return readdirSync('/proc').flatMap((name) => {
    const read = (file: string): string => orUndefined(() => readFileSync(`/proc/${name}/${file}`, 'latin1')) ?? '';
    const stat = /^\d+$/.test(name) ? read('stat') : '';
    // The fields follow the program's name, which may itself hold ") ".
    const [state, parent, group] = stat.slice(stat.lastIndexOf(') ') + 2).split(' ');
    if (!state || state === 'Z') return [];
    const marked = mark !== undefined && read('environ').includes(mark);
    return { pid: Number(name), parent: Number(parent), group: Number(group), marked };
  });
}

function listFromPs(): Process[] {
  const columns = ['pid=', 'ppid=', 'pgid=', 'stat='].flatMap((column) => ['-o', column]);
  const table = orUndefined(() => execFileSync('ps', ['-A', ...columns], { encoding: 'utf8' })) ?? '';
  return [...table.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z ]/gm)].map(([, pid, parent, group]) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
    marked: false,
  }));
}
