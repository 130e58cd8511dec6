export { type Advice, denial, matchingSubjects, shellWord } from './denial.ts';
export { endpointInput, mockEndpointFor } from './endpoints.ts';
export { blanks, Footprint, undoFootprint, writePrivateFile } from './footprint.ts';
export { matching, NO_KEYS, onlyFalse } from './inputs.ts';
export { oauthToken, type Token } from './oauth.ts';
