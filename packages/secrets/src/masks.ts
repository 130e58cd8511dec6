import { base64Pieces, dumpLines, hexPieces, spellingsOf, textPieces, wrappedLines } from './encodings.ts';
import { MIN_LENGTH } from './judge.ts';
import { type Part, type Secret, takeApart } from './parts.ts';

export interface Tier {
  name: string;
  /** What it means if the tier does not fit, if more than a line in the log. */
  severity?: 'error' | 'warning';
  covers: (part: Part) => boolean;
  masksOf: (part: Part) => string[];
}

export interface MaskPlan {
  masks: Set<string>;
  /** The labels of the secrets for which a tier did not fit. */
  omitted: Map<Tier, Set<string>>;
}

/** Up to this size a value gets a mask for each position in it. */
const SHORT_BYTES = 200;
/** Above this, encodings are not even computed. */
const LONG_BYTES = 128 * 1024;

const isShort = ({ bytes }: Part): boolean => bytes.length <= SHORT_BYTES;
const isValue = ({ kind }: Part): boolean => kind === 'value';
const standsAlone = ({ kind }: Part): boolean => kind === 'value' || kind === 'whole';

/** The runner compares every line of the log with every mask, so masks are handed out in this order up to a limit. */
const TIERS: Tier[] = [
  { name: 'values and fields', severity: 'error', covers: () => true, masksOf: ({ text }) => (text ? [text] : []) },
  {
    name: 'escapes and encodings',
    severity: 'warning',
    // A line of a key is not encoded without the rest.
    covers: ({ kind, bytes }) => kind !== 'line' || bytes.length < 64,
    masksOf: spellingsOf,
  },
  { name: 'wrapped base64', covers: standsAlone, masksOf: ({ bytes }) => wrappedLines(bytes) },
  { name: 'base64 inside other text', covers: isValue, masksOf: (part) => base64Pieces(part.bytes, isShort(part)) },
  { name: 'hex dumps', covers: (part) => standsAlone(part) && isShort(part), masksOf: ({ bytes }) => dumpLines(bytes) },
  { name: 'fragments', covers: (part) => isValue(part) && isShort(part), masksOf: ({ text = '' }) => textPieces(text) },
  {
    name: 'hex inside other text',
    covers: (part) => isValue(part) && isShort(part),
    masksOf: ({ bytes }) => hexPieces(bytes),
  },
  {
    name: 'long hex dumps',
    covers: (part) => standsAlone(part) && !isShort(part),
    masksOf: ({ bytes }) => dumpLines(bytes),
  },
];

export function planMasks(secrets: Secret[], limit: number): MaskPlan {
  const masks = new Set<string>();
  const omitted: MaskPlan['omitted'] = new Map();
  // The runner would also mask each line of a longer mask, be it only a brace.
  const isFresh = (mask: string): boolean => mask.length >= MIN_LENGTH && !/[\r\n]/.test(mask) && !masks.has(mask);
  // Small parts first, so that one large file cannot use up what many tokens need.
  const parts = secrets
    .flatMap(({ label, parts }) => parts.map((part) => ({ label, part })))
    .sort((a, b) => a.part.bytes.length - b.part.bytes.length);

  for (const tier of TIERS) {
    const labels = new Set<string>();
    for (const { label, part } of parts) {
      if (labels.has(label) || !tier.covers(part)) continue;
      const tooLong = tier.severity !== 'error' && part.bytes.length > LONG_BYTES;
      const fresh = new Set(tooLong ? [] : tier.masksOf(part).filter(isFresh));
      if (tooLong || masks.size + fresh.size > limit) labels.add(label);
      else for (const mask of fresh) masks.add(mask);
    }
    if (labels.size > 0) omitted.set(tier, labels);
  }
  return { masks, omitted };
}

/** The masks for a value of a secret store: all of it, however short, and its fields. Encodings are left out. */
export function plainMasks(value: string): string[] {
  const { parts } = takeApart({ label: 'secret', bytes: Buffer.from(value) }, [], true);
  const texts = [value, ...parts.map(({ text = '' }) => text)];
  // The runner hides each line of a mask everywhere, so a line such as `{` is left out.
  const lines = texts.flatMap((text) => text.split(/[\r\n]+/)).filter((line) => !/^[\s{}[\],]*$/.test(line));
  return [...new Set(lines)];
}
