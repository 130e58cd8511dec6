export type Tags = Record<string, string>;

// The same tags as AWS's own action sends, because policies test them.
const IDENTITY = ['Repository', 'Workflow', 'Action', 'Actor', 'Commit', 'Branch'];
/** Left out when STS finds the session too large. */
export const OPTIONAL_TAGS = ['EventName', 'BaseRef', 'HeadRef', 'RunId', 'Job', 'TriggeringActor'];
export const JOB_TAG_KEYS = ['GitHub', ...IDENTITY, ...OPTIONAL_TAGS];
const VARIABLES: Tags = { Commit: 'SHA', Branch: 'REF' };
const MAX_TAGS = 50;

const clean = (text: string, length: number): string =>
  [...text.replace(/[^\p{L}\p{Z}\p{N}_.:/=+@-]/gu, '_')].slice(0, length).join('');

export function jobTags(env: NodeJS.ProcessEnv): Tags {
  const tags: Tags = { GitHub: 'Actions' };
  for (const key of [...IDENTITY, ...OPTIONAL_TAGS]) {
    const value = env[`GITHUB_${VARIABLES[key] ?? key.replace(/\B[A-Z]/g, '_$&').toUpperCase()}`];
    if (value) tags[key] = clean(value, 256);
  }
  return tags;
}

export function parseTags(text: string): Tags {
  if (!text.startsWith('{')) throw new Error('expected a JSON object such as {"Team": "web"}');
  const entries = Object.entries(JSON.parse(text) as Record<string, string | number | boolean>);
  if (entries.length > MAX_TAGS - JOB_TAG_KEYS.length)
    throw new Error(`expected at most ${MAX_TAGS - JOB_TAG_KEYS.length} tags`);
  for (const [key, value] of entries) {
    if (JOB_TAG_KEYS.some((own) => own.toLowerCase() === key.toLowerCase()))
      throw new Error(`the action sets ${key} itself`);
    if (!key || typeof value === 'object' || clean(key, 128) !== key || clean(`${value}`, 256) !== `${value}`) {
      throw new Error(`"${key}" must have up to 128, and its value up to 256 letters, digits, spaces and _.:/=+@-`);
    }
  }
  return Object.fromEntries(entries.map(([key, value]) => [key, `${value}`]));
}
