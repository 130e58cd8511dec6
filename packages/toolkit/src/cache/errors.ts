import { UserError } from '../index.ts';

/** The entry is there, but its content is not usable. Trying again will not help; saving it anew will. */
export class DamagedEntryError extends UserError {}

/** tar found no folder to write a member into. */
export class MissingFolderError extends UserError {}

/** The service works, but does not allow this: the cache mode, a policy or the quota. */
export class CacheRefusedError extends UserError {}

/** The service does not know the reservation that a call names. */
export class NoReservationError extends UserError {}
