import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { cancellation, log } from '@pitcrew/toolkit';

export interface Process {
  pid: number;
  parent: number;
  group: number;
  /** Has the tree's variable in its environment, which gives away a daemon whose parent is gone. */
  marked: boolean;
}

const POLL_MS = 25;
const GRACE_WHEN_CANCELLED_MS = 1000;
const KILL_ROUNDS = 80;

/** Sends SIGTERM to the leader of a process group and all that it started, and SIGKILL to what outlives `graceMs`. */
export async function endTree(leader: number, mark: string, graceMs: number): Promise<void> {
  if (process.platform === 'win32') return void spawnSync('taskkill', ['/pid', String(leader), '/t', '/f']);
  let members: Process[] = [];
  const anyLeft = (): boolean => {
    members = treeOf(leader, members, process.platform === 'linux' ? listFromProc(mark) : listFromPs());
    return members.length > 0;
  };
  const signal = (name: NodeJS.Signals): void => {
    const outsiders = members.filter(({ group }) => group !== leader).map(({ pid }) => pid);
    for (const target of [-leader, ...outsiders]) ignoringErrors(() => process.kill(target, name));
  };

  anyLeft();
  signal('SIGTERM');
  const start = performance.now();
  const grace = (): number => (cancellation.aborted ? Math.min(graceMs, GRACE_WHEN_CANCELLED_MS) : graceMs);
  while (anyLeft() && performance.now() - start < grace()) await sleep(POLL_MS);
  for (let round = 0; round < KILL_ROUNDS; round++) {
    signal('SIGKILL');
    if (!anyLeft()) return;
    await sleep(POLL_MS);
  }
  log.warning(
    `These processes of the script could not be ended: ${members.map(({ pid }) => pid).join(', ')}. ` +
      'A command under sudo needs a limit of its own: sudo timeout 300 <command>',
  );
}

/** The leader's group, the marked processes, the members `known` from before, and the descendants of them all. */
export function treeOf(leader: number, known: Process[], all: Process[]): Process[] {
  const knownIds = new Set(known.map(({ pid }) => pid));
  const tree = new Set(all.filter(({ pid, group, marked }) => group === leader || marked || knownIds.has(pid)));
  for (const { pid } of tree) for (const other of all) if (other.parent === pid) tree.add(other);
  return [...tree];
}

function listFromProc(mark: string): Process[] {
  return readdirSync('/proc').flatMap((name) => {
    const read = (file: string): string => ignoringErrors(() => readFileSync(`/proc/${name}/${file}`, 'latin1')) ?? '';
    const stat = /^\d+$/.test(name) ? read('stat') : '';
    // The fields follow the program's name, which may itself hold ") ".
    const [state, parent, group] = stat.slice(stat.lastIndexOf(') ') + 2).split(' ');
    if (!state || state === 'Z') return [];
    return {
      pid: Number(name),
      parent: Number(parent),
      group: Number(group),
      marked: read('environ').includes(`${mark}=`),
    };
  });
}

export function listFromPs(): Process[] {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'pgid=', '-o', 'stat=']);
  return [...String(stdout).matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z ]/gm)].map(([, pid, parent, group]) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
    marked: false,
  }));
}

/** A process can end at any moment, or belong to another user. */
function ignoringErrors<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
