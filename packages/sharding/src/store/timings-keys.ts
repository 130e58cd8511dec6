import { randomUUID } from 'node:crypto';
import { FORMAT } from './format.ts';

const KEY_SHAPE = /^(?<group>pitcrew-timings-v\d+-.*-)\d+-[0-9a-f]{8}$/;

export function timingsPrefix(suite: string): string {
  return `pitcrew-timings-v${FORMAT}-${suite.replace(/[^\w.-]+/g, '_')}-`;
}

export function newTimingsKey(suite: string): string {
  return `${timingsPrefix(suite)}${process.env.GITHUB_RUN_ID}-${randomUUID().slice(0, 8)}`;
}

/** The prefix of the entries that replace one another: those of one suite. Undefined for another's key. */
export function findTimingsGroup(key: string): string | undefined {
  return KEY_SHAPE.exec(key)?.groups?.group;
}
