const ENDINGS: Partial<Record<string, string>> = { failure: 'failed', cancelled: 'was cancelled' };

/** The result of each job in `toJSON(needs)`. */
export type Needs = [job: string, result: string][];

export function parseNeeds(text: string): Needs {
  let jobs: [string, { result?: unknown } | null][] | undefined;
  try {
    if (text.startsWith('{')) jobs = Object.entries(JSON.parse(text) as object);
  } catch {
    // Reported below.
  }
  if (!jobs?.every(([, job]) => typeof job?.result === 'string')) throw new Error('expected ${{ toJSON(needs) }}');
  return jobs.map(([id, job]) => [id, job?.result as string]);
}

/** A sentence for each job that failed or was cancelled. */
export function failuresIn(needs: Needs): string[] {
  return needs.flatMap(([id, result]) => (ENDINGS[result] ? `The job "${id}" ${ENDINGS[result]}.` : []));
}

export function jobsWith(wanted: string, needs: Needs = []): string[] {
  return needs.filter(([, result]) => result === wanted).map(([id]) => id);
}
