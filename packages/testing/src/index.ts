export type { Annotation, JobResult, StepResult } from '@pitcrew/runner';
export { type Files, writeFiles } from './files.ts';
export {
  type ActionOptions,
  type ActionResult,
  runAction,
  type RunOptions,
  Sandbox,
  type SandboxOptions,
  type StepSpec,
} from './sandbox.ts';
