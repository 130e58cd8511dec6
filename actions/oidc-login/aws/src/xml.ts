import { SAXParser } from '@pitcrew/vendor/sax';

/** The text of each innermost element by its name, which is unique in STS's replies. Empty for what is not XML. */
export function leavesOf(xml: string): Record<string, string | undefined> {
  const leaves: Record<string, string> = {};
  const parser = new SAXParser(true, { trim: true });
  let name = '';
  parser.onopentag = (tag) => void (name = tag.name);
  parser.ontext = parser.oncdata = (text) => void (leaves[name] = text);
  parser.onerror = (error) => {
    throw error;
  };
  try {
    parser.write(xml).close();
    return leaves;
  } catch {
    return {};
  }
}
