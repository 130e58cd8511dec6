/** One element of a reply: the text of its innermost elements, by name. */
export type XmlElement = Record<string, string | undefined>;

/**
 * Reads one of AWS's replies. `fields` has every innermost element, and `lists` the same for each child of the root, as
 * for the `Contents` of a listing. Both are empty for what is not XML.
 * @internal
 */
export async function readXml(xml: string): Promise<{ fields: XmlElement; lists: Map<string, XmlElement[]> }> {
  const { SAXParser } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/sax');
  const fields: XmlElement = {};
  const lists = new Map<string, XmlElement[]>();
  const open: string[] = [];
  let child: XmlElement = {};

  const parser = new SAXParser(true, { trim: true });
  parser.onopentag = ({ name }) => {
    open.push(name);
    if (open.length !== 2) return;
    child = {};
    if (!lists.has(name)) lists.set(name, []);
    lists.get(name)?.push(child);
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = (text) => {
    const name = open.at(-1) ?? '';
    fields[name] = text;
    child[name] = text;
  };
  parser.oncdata = parser.ontext.bind(parser);
  parser.onerror = (error) => {
    throw error;
  };
  try {
    parser.write(xml).close();
    return { fields, lists };
  } catch {
    return { fields: {}, lists: new Map() };
  }
}
