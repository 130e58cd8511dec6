export type { Annotation, JobResult, StandIn, StepResult, WorkflowEvent, WorkflowJob } from '@pitcrew/local/runner';
export { type Files, writeFiles } from './files.ts';
export type * from './options.ts';
export { runAction, Sandbox } from './sandbox.ts';
