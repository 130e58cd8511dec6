export { type Claims, getIdToken, type IdToken } from './id-token.ts';

// For Pitcrew's own logins, which retry a token and its exchange together.
/** @internal */
export { ask, type Caller, inBackground, inStep, refusal, retrying } from './calls.ts';
/** @internal */
export { claimsOf, fetchIdToken, type IdTokenSource, idTokenSource } from './id-token.ts';
