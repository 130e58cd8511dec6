export { dumpLines, hexPieces, spellingsOf } from './encodings.ts';
export { hide, maskInputs } from './hide.ts';
export { MIN_LENGTH } from './judge.ts';
export { plainMasks } from './masks.ts';
export { decodeBinary } from './decode.ts';
export { type Part, type Secret, takeApart } from './parts.ts';
export { EMPTY_ADVICE, readSources, resolvePath, type Source, variableNames } from './sources.ts';
