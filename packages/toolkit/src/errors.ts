import { types } from 'node:util';

/** A failure that the user can act on. It is reported by its message alone; any other error is a defect. */
export class UserError extends Error {
  override name = 'UserError';
}

export function messageOf(error: unknown): string {
  // A connection refused on every address arrives as an AggregateError with no message.
  if (types.isNativeError(error)) return error.message || errorCode(error) || error.name;
  return String(error);
}

/** The `code` of a Node system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}
