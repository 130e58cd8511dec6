import type { ObjectReader } from '@actions/workflow-parser/templates/object-reader';
import { TemplateSchema } from '@actions/workflow-parser/templates/schema/template-schema';
import type { MappingToken } from '@actions/workflow-parser/templates/tokens/mapping-token';
import type { ScalarToken } from '@actions/workflow-parser/templates/tokens/scalar-token';
import type { Template } from './tokens.ts';

function readToken(reader: ObjectReader): Template {
  const sequence = reader.allowSequenceStart();
  while (sequence && !reader.allowSequenceEnd()) sequence.add(readToken(reader));
  if (sequence) return sequence;
  const mapping = reader.allowMappingStart();
  while (mapping && !reader.allowMappingEnd()) mapping.add(readToken(reader) as ScalarToken, readToken(reader));
  return mapping ?? (reader.allowLiteral() as Template);
}

/** The parser checks its own fixed schemas each time it loads them, which takes a tenth of a short run. */
export function skipSchemaChecks(): void {
  TemplateSchema.load = (reader) => {
    reader.validateStart();
    return new TemplateSchema(readToken(reader) as MappingToken);
  };
}
