import { createHash, randomUUID } from 'node:crypto';
import { TIMINGS_FORMAT } from './format.ts';

const TIMINGS_KEY = /^(?<group>pitcrew-timings-v\d+-.*-)\d+-[0-9a-f]{8}$/;
const RUN_KEYS = 'pitcrew-run-';

export function timingsPrefix(suite: string): string {
  return `pitcrew-timings-v${TIMINGS_FORMAT}-${suite.replace(/[^\w.-]+/g, '_')}-`;
}

export function newTimingsKey(suite: string): string {
  return `${timingsPrefix(suite)}${process.env.GITHUB_RUN_ID}-${randomUUID().slice(0, 8)}`;
}

/** The prefix of the entries that replace one another: those of one suite. Undefined for another's key. */
export function findTimingsGroup(key: string): string | undefined {
  return TIMINGS_KEY.exec(key)?.groups?.group;
}

/**
 * What the keys of one suite's files in this run start with.
 * Some servers keep neither repositories nor refs apart in their cache, and count runs anew after a reinstall.
 */
export function runPrefix(suite: string): string {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_REF, GITHUB_SHA, GITHUB_RUN_ID } = process.env;
  const identity = JSON.stringify([GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_REF, GITHUB_SHA, suite]);
  return `${RUN_KEYS}${GITHUB_RUN_ID}-${createHash('sha256').update(identity).digest('hex').slice(0, 24)}-`;
}

/** The prefix of all runs' plans and results, of which none replaces another. Undefined for another's key. */
export function findRunGroup(key: string): string | undefined {
  return key.startsWith(RUN_KEYS) ? RUN_KEYS : undefined;
}
