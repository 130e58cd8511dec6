// The runner tells no step what earlier ones have masked, so a step leaves its secrets for the later ones to look for.
// They are encrypted with the runtime token, so that they are not on the disk as text for a step to print or upload.
import { createCipheriv, createDecipheriv, hash, randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { defineState, job, orUndefined } from '@pitcrew/toolkit';
import type { Source } from './sources.ts';

/** Those of docker-build's builds, or those that an action has masked. */
type Group = 'earlier-builds' | 'masked';
type Stored = [label: string, base64: string][];

const CIPHER = 'aes-256-gcm';
const TAG_BYTES = 16;

const maskedFile = defineState<string>('masked');

const folder = (group: Group): string => path.join(job.temp, `pitcrew-${group}`);
const key = (): Buffer => hash('sha256', `pitcrew secrets ${process.env.ACTIONS_RUNTIME_TOKEN}`, 'buffer');

/** Returns the file that has them. */
export function rememberSecrets(group: Group, sources: readonly Source[]): string | undefined {
  if (sources.length === 0) return undefined;
  const stored: Stored = sources.map(({ label, bytes }) => [label, bytes.toString('base64')]);
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, key(), nonce);
  const sealed = Buffer.concat([cipher.update(JSON.stringify(stored)), cipher.final(), cipher.getAuthTag()]);
  mkdirSync(folder(group), { recursive: true, mode: 0o700 });
  const file = path.join(folder(group), nonce.toString('hex'));
  writeFileSync(file, sealed);
  return file;
}

/** Those of all the job's steps so far. Throws if they cannot be read. */
export function recallSecrets(group: Group): Source[] {
  const nonces = orUndefined(() => readdirSync(folder(group))) ?? [];
  return nonces.flatMap((nonce) => {
    const sealed = readFileSync(path.join(folder(group), nonce));
    const decipher = createDecipheriv(CIPHER, key(), Buffer.from(nonce, 'hex'));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const text = Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]).toString();
    return (JSON.parse(text) as Stored).map(([label, base64]) => ({ label, bytes: Buffer.from(base64, 'base64') }));
  });
}

/** For `createJobRedactor` in a later step. Without a runtime token there is no key, and nothing is uploaded either. */
export function rememberMasked(sources: readonly Source[]): void {
  const file = process.env.ACTIONS_RUNTIME_TOKEN && rememberSecrets('masked', sources);
  if (file) maskedFile.save(file);
}

/** For a post step: removes what its main step has left. */
export function forgetMasked(): void {
  const file = maskedFile.load();
  if (!file) return;
  rmSync(file, { force: true });
  // Other steps' files keep the folder.
  orUndefined(() => rmdirSync(path.dirname(file)));
}
