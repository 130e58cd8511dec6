// What reading and writing a tar file share.

export const BLOCK = 512;

/** The size with the zeros that fill its last block. */
export function padded(size: number): number {
  return Math.ceil(size / BLOCK) * BLOCK;
}

/** One field of a PAX header: "<length> <key>=<value>\n". The length counts its own digits. A character is a byte. */
export function paxRecord(key: string, value: string): string {
  const rest = ` ${key}=${value}\n`;
  return `${rest.length + String(rest.length + String(rest.length).length).length}${rest}`;
}

/** The value of a field in the body of a PAX header that is known to be well-formed. */
export function paxValue(body: Buffer, key: string): Buffer | undefined {
  const text = body.toString('latin1');
  for (let start = 0; start < text.length && text[start] !== '\0';) {
    const space = text.indexOf(' ', start);
    const end = start + Number(text.slice(start, space));
    if (text.startsWith(`${key}=`, space + 1)) return body.subarray(space + key.length + 2, end - 1);
    start = end;
  }
  return undefined;
}
