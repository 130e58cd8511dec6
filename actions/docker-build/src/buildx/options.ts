// Outputs, caches, secrets and attestations are given to buildx as one CSV record of key=value fields.

export function writeOptions(options: Record<string, string>): string {
  const fields = Object.entries(options).map(([key, value]) => `${key}=${value}`);
  return fields.map((field) => (/[",\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field)).join(',');
}

/** A field with no `=` has the value `true`. */
export function readOptions(record: string): Record<string, string | undefined> {
  const fields = [...record.matchAll(/"((?:[^"]|"")*)"|[^,]+/g)].map(([field, quoted]) => {
    const [key = '', ...value] = (quoted?.replaceAll('""', '"') ?? field).split('=');
    return [key.trim().toLowerCase(), value.length > 0 ? value.join('=') : 'true'] as const;
  });
  return Object.fromEntries(fields);
}
