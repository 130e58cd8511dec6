import { errorCode, messageOf, TransientError, UserError } from '../index.ts';

/** This attempt of the run has an artifact of that name, or an unfinished upload of one. */
export class ArtifactExistsError extends UserError {}

/** The account's artifact storage is full. */
export class ArtifactQuotaError extends UserError {}

/** A call took too long. It cannot be stopped, so it may still be under way. */
export class CallTimeoutError extends TransientError {}

/** @actions/artifact wraps its errors in plain ones, so only their text tells them apart. */
export function explain(action: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const text = messageOf(error);
  if (/storage quota has been hit/.test(text)) {
    return new ArtifactQuotaError(
      `Cannot ${action}: the account's artifact storage quota is used up. Delete old artifacts, shorten their ` +
        'retention or raise the spending limit. GitHub takes 6 to 12 hours to notice.',
    );
  }
  if (/download failed after/.test(text))
    return new UserError(`Cannot ${action}: each transfer broke off or was refused.`);
  const message = `Cannot ${action}: ${text.split('\n')[0]?.slice(0, 500)}`;
  if (/CreateArtifact.*\(409\)/.test(text)) return new ArtifactExistsError(message);
  // The library repeats a request that got an error status, but not one whose connection broke.
  const isBroken = /Unable to make request/.test(text) || errorCode(error) === 'EPIPE';
  return isBroken ? new TransientError(message) : new UserError(message, { cause: error });
}
