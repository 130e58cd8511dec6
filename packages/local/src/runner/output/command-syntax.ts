export interface Command {
  /** In lower case, as are the names of the properties. */
  name: string;
  properties: Record<string, string>;
  data: string;
}

const ESCAPES: Record<string, string> = {
  '0D': '\r',
  '0A': '\n',
  '25': '%',
  '3A': ':',
  '2C': ',',
  '3B': ';',
  '5D': ']',
};

interface Form {
  /** Only the first of these in a line can begin a command. */
  start: string;
  line: RegExp;
  separator: string;
  /** Keys of `ESCAPES`. */
  dataEscapes: string[];
  propertyEscapes: string[];
}

const FORMS: Form[] = [
  {
    start: '',
    line: /^[\s\u0085]*::(.*?)::(.*)$/s,
    separator: ',',
    dataEscapes: ['0D', '0A', '25'],
    propertyEscapes: ['0D', '0A', '25', '3A', '2C'],
  },
  {
    start: '##[',
    line: /^##\[([^\]]*)\](.*)$/s,
    separator: ';',
    dataEscapes: ['0D', '0A', '25', '3B', '5D'],
    propertyEscapes: ['0D', '0A', '25', '3B', '5D'],
  },
];

function unescape(text: string, codes: string[]): string {
  return text.replace(/%([\dA-F]{2})/g, (escape, code: string) => (codes.includes(code) && ESCAPES[code]) || escape);
}

/** Reads `::name k=v::data` at the start of a line, or `##[name k=v]data` anywhere in it. */
export function parseCommand(line: string, isKnown: (name: string) => boolean): Command | undefined {
  for (const { start, line: syntax, separator, dataEscapes, propertyEscapes } of FORMS) {
    const [, head = '', data = ''] = syntax.exec(line.slice(Math.max(line.indexOf(start), 0))) ?? [];
    const [name = ''] = head.split(' ', 1);
    if (!isKnown(name.toLowerCase())) continue;
    const properties: Record<string, string> = {};
    for (const pair of head.slice(name.length).trim().split(separator)) {
      const [, key, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
      if (key && value) properties[key.toLowerCase()] = unescape(value, propertyEscapes);
    }
    return { name: name.toLowerCase(), properties, data: unescape(data, dataEscapes) };
  }
  return undefined;
}
