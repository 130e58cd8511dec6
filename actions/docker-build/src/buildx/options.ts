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

/** Parses a boolean as Go does. An option that is given with no value is on. */
export function isOn(value: string | undefined): boolean {
  return value !== undefined && /^(1|t|true|)$/i.test(value);
}

/** Takes out the spaces around a record's commas. buildx would read ` scope` as an unknown key, and drop it. */
export function trimOptions(record: string): string {
  return record.replace(/("(?:[^"]|"")*")|\s*,\s*/g, (_, quoted?: string) => quoted ?? ',');
}
