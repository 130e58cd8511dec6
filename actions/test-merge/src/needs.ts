const ENDINGS: Partial<Record<string, string>> = { failure: 'failed', cancelled: 'was cancelled' };

/** A sentence for each job in `toJSON(needs)` that failed or was cancelled. */
export function parseNeeds(text: string): string[] {
  let jobs: [string, { result?: unknown } | null][] | undefined;
  try {
    if (text.startsWith('{')) jobs = Object.entries(JSON.parse(text) as object);
  } catch {
    // Reported below.
  }
  if (!jobs?.every(([, job]) => typeof job?.result === 'string')) throw new Error('expected ${{ toJSON(needs) }}');
  return jobs.flatMap(([id, job]) => {
    const ending = ENDINGS[job?.result as string];
    return ending ? `The job "${id}" ${ending}.` : [];
  });
}
