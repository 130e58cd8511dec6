export type { Annotation, JobResult, MockAction, StepResult, WorkflowEvent, WorkflowJob } from '@pitcrew/local/runner';
// Its name in the first release.
export type { MockAction as StandIn } from '@pitcrew/local/runner';
export { type Files, writeFiles } from './files.ts';
export type * from './options.ts';
export { runAction, Sandbox } from './sandbox.ts';
