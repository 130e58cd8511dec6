import { decodeText } from '@pitcrew/toolkit';

/** The text as the runner would read it in a log, or undefined for binary data. */
export function textOf(bytes: Buffer): string | undefined {
  let text: string;
  try {
    text = decodeText(bytes, '');
  } catch {
    text = bytes.toString().replace(/\r\n?/g, '\n');
  }
  const odd = text.match(/\ufffd|(?![\t\n])\p{Cc}/gu)?.length ?? 0;
  return text.includes('\0') || odd > text.length / 5 ? undefined : text;
}

/** Takes wrapped, unpadded and URL-safe text, and refuses what Node's own decoder would silently cut short. */
export function decodeBinary(text: string, encoding: 'base64' | 'hex'): Buffer | undefined {
  const digits = text.replace(/\s/g, '');
  const valid =
    encoding === 'hex'
      ? /^[\da-f]+$/i.test(digits) && digits.length % 2 === 0
      : /^[\w+/-]+={0,2}$/.test(digits) && (digits.endsWith('=') ? digits.length % 4 === 0 : digits.length % 4 !== 1);
  return valid ? Buffer.from(digits, encoding) : undefined;
}
