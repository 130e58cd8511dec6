/** The documents of a YAML lockfile. Every scalar stays text, so that the version 1.10 is not 1.1. */
export async function parseDocuments(text: string): Promise<unknown[]> {
  const { parseAllDocuments } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/yaml');
  // The check for repeated keys takes quadratic time.
  return parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false }).map((document) => {
    if (document.errors[0]) throw new Error(`it is not valid YAML (line ${document.errors[0].linePos?.[0].line})`);
    return document.toJS() as unknown;
  });
}
