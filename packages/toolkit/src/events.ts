/**
 * The events that only someone with write access can cause. Only their jobs may write the default branch's cache.
 * @internal
 */
export const TRUSTED_EVENTS: readonly string[] = [
  'delete',
  'page_build',
  'push',
  'registry_package',
  'repository_dispatch',
  'schedule',
  'workflow_dispatch',
];
