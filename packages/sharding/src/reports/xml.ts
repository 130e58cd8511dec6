// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escape(text: string, special = /[&<>\r]/g): string {
  return text.replace(FORBIDDEN, '').replace(special, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);
}

export function attributes(values: Record<string, string | number | undefined>): string {
  let text = '';
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined) text += ` ${name}="${escape(String(value), /[&<>"\t\n\r]/g)}"`;
  }
  return text;
}
