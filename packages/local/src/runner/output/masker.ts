const XML: Record<string, string> = { '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;', '&': '&amp;' };

/** The parts of a value that PowerShell prints apart when it trips over an ampersand. */
function ampersandParts(value: string): string[] {
  const plus = value.indexOf('&+');
  const end = plus === -1 ? value.lastIndexOf('&') + 1 : plus + 2;
  if (end === 0) return [];
  return [value.slice(0, end), value.slice(plus === -1 ? end : end + 1)].filter((part) => part.length >= 6);
}

/** The spellings that the real runner hides: these and no others, so that a leak there is a leak here. */
function spellingsOf(value: string): string[] {
  const bytes = Buffer.from(value);
  return [
    value,
    ...[0, 1, 2].map((shift) => bytes.subarray(bytes.length > shift ? shift : 0).toString('base64')),
    value.replaceAll('"', '\\"'),
    value.replaceAll("'", "''"),
    JSON.stringify(value).slice(1, -1),
    encodeURIComponent(value.toWellFormed()).replace(
      /[!'()*]/g,
      (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
    value.replace(/[<>"'&]/g, (character) => XML[character] ?? character),
    ...(value.length > 8 && value.startsWith('"') && value.endsWith('"') ? [value.slice(1, -1)] : []),
    ...ampersandParts(value),
  ];
}

export class Masker {
  readonly #spellings = new Set<string>();

  /** Hides the value, and each of its lines. */
  add(secret: string): void {
    for (const value of [secret, ...secret.split(/[\r\n]/).map((line) => line.trim())]) {
      if (value.trim()) for (const spelling of spellingsOf(value)) this.#spellings.add(spelling);
    }
  }

  /** Secrets that overlap or touch become one `***`. */
  mask(text: string): string {
    const spans: [number, number][] = [];
    for (const spelling of this.#spellings) {
      for (let at = text.indexOf(spelling); at !== -1; at = text.indexOf(spelling, at + 1)) {
        spans.push([at, at + spelling.length]);
      }
    }
    let masked = '';
    let covered = -1;
    for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
      if (start > covered) masked += `${text.slice(Math.max(covered, 0), start)}***`;
      covered = Math.max(covered, end);
    }
    return masked + text.slice(Math.max(covered, 0));
  }
}
