/**
 * A `time` attribute in any locale: `1234.5`, `1,234.5`, `1.234,5`, `1 234,5`. The last separator is the decimal one
 * unless it is repeated. What is not a duration counts as zero.
 */
export function parseSeconds(text = ''): number {
  let seconds = Number(text);
  if (Number.isNaN(seconds)) {
    const digits = text.replace(/[\s'’]/g, '');
    const [, whole = digits, separator = '', fraction = ''] = /^(.*)([.,])(\d*)$/.exec(digits) ?? [];
    const point = whole.includes(separator) ? '' : '.';
    seconds = Number(whole.replace(/[.,]/g, '') + point + fraction);
  }
  return Number.isFinite(seconds) && seconds > 0 ? seconds : 0;
}
