export { readsFileList, runWithFiles, splitToFit, takesFiles } from './arguments.ts';
export { type Command, describeFailure, runCommand } from './shell.ts';
export { HiddenFiles } from './hidden-files.ts';
export { hookPath } from '../hook-path.ts';
export { listTests } from './list.ts';
export type { Settings, Share, StartQuestion } from './protocol.ts';
export type { Recorded } from './records.ts';
export { type Dealer, runWithHooks } from './with-hooks.ts';
