export { ask, type Caller, inBackground, inStep, refusal, retrying } from './calls.ts';
export { type Advice, denial, matchingSubjects, shellWord } from './denial.ts';
export { endpointInput, standInFor } from './endpoints.ts';
export { Footprint, undoFootprint, writePrivateFile } from './footprint.ts';
export { type Claims, claimsOf, fetchIdToken, type IdToken, type IdTokenSource, idTokenSource } from './id-token.ts';
export { matching, NO_KEYS, onlyFalse } from './inputs.ts';
export { oauthToken, type Token } from './oauth.ts';
