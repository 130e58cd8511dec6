import { UserError } from '@pitcrew/toolkit';
import { SAXParser } from '@pitcrew/vendor/sax';
import type { Entry } from '../entries.ts';
import { decodeFile } from './decode.ts';
import { Elements } from './elements.ts';

const LONGEST_ATTRIBUTE = 32 * 1024 * 1024;
// An entity that XML does not define stays as it is written, whatever a DOCTYPE says.
const HARMLESS_ERRORS = ['Invalid character entity', 'Invalid XML declaration', 'XML declaration not at the start'];
const ESCAPE_REFERENCES = ['#27', '#x1b', '#x001b'];

/** The entries of a JUnit report, as they are read. An incomplete report throws, possibly after its last entry. */
export function* readJUnit(file: string, shownAs = file): Generator<Entry> {
  const elements = new Elements();
  const parser = new SAXParser(true, {
    strictEntities: true,
    multipleDocuments: true,
    maxBufferLength: LONGEST_ATTRIBUTE,
  });
  // Colour codes, which XML forbids and tools write all the same.
  for (const reference of ESCAPE_REFERENCES) parser.ENTITIES[reference] = '\x1b';
  let atEnd = false;
  parser.onopentag = ({ name, attributes }) => elements.open(name, attributes);
  parser.onclosetag = () => elements.close();
  parser.ontext = (text) => elements.text(text);
  parser.oncdata = parser.ontext;
  parser.onerror = ({ message }) => {
    if (HARMLESS_ERRORS.some((start) => message.startsWith(start))) {
      parser.resume();
      return;
    }
    if (atEnd) throw new UserError('it is cut off');
    const [problem = ''] = message.split('\n');
    if (problem.startsWith('Max buffer')) throw new UserError('it has an attribute or comment of more than 32 MiB');
    throw new UserError(`it is not valid XML (line ${parser.line + 1}: ${problem.replace(/\.$/, '')})`);
  };

  try {
    for (const text of decodeFile(file)) {
      parser.write(text).flush();
      yield* elements.take();
    }
    atEnd = true;
    if (!parser.sawRoot) throw new UserError('it is empty or cut off');
    parser.close();
  } catch (error) {
    throw error instanceof UserError ? new UserError(`Cannot read the report ${shownAs}: ${error.message}.`) : error;
  }
}
