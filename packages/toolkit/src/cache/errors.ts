import { UserError } from '../index.ts';

/** The entry is there, but its content is not usable. Trying again will not help; saving it anew will. */
export class DamagedEntryError extends UserError {}

/** The entry is whole, but has a member that this job has no place for. Saving it anew from this job will help. */
export class ForeignEntryError extends UserError {}

/** The service works, but does not allow this: the cache mode, a policy or the quota. */
export class CacheRefusedError extends UserError {}

/** The service does not know the reservation that a call names. */
export class NoReservationError extends UserError {}
