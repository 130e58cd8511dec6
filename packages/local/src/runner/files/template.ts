// @actions/workflow-parser is made for editors. This reads a file with it as GitHub's runner does.
import { FeatureFlags } from '@actions/expressions';
import { isString, NoOperationTraceWriter } from '@actions/workflow-parser';
import type { TemplateSchema } from '@actions/workflow-parser/templates/schema/template-schema';
import { TemplateContext, TemplateValidationErrors } from '@actions/workflow-parser/templates/template-context';
import { readTemplate } from '@actions/workflow-parser/templates/template-reader';
import { type LiteralToken, StringToken } from '@actions/workflow-parser/templates/tokens/index';
import { YamlObjectReader } from '@actions/workflow-parser/workflows/yaml-object-reader';
import { WorkflowError } from '../errors.ts';
import type { Template } from './tokens.ts';

/**
 * Gives strings without their source text. Where a string spans lines, the parser would look for expressions in that,
 * with its indentation and unfolded. A key such as `1:` also becomes a string.
 */
class ValueReader extends YamlObjectReader {
  /** Where `image` is empty. That means no container, and only the parser's schema refuses it. */
  readonly emptyImages: LiteralToken['range'][] = [];
  #previous = '';

  override allowLiteral(): LiteralToken | undefined {
    const token = super.allowLiteral();
    if (!token || !isString(token)) return token;
    const { file, range, source } = token;
    const value = String(token.value ?? '');
    if (this.#previous === 'image' && value === '') this.emptyImages.push(range);
    this.#previous = value;
    const isOneLine = range?.start.line === range?.end.line;
    return new StringToken(file, range, value, undefined, isOneLine ? source : undefined);
  }
}

interface Kind {
  schema: TemplateSchema;
  root: string;
  /** A key that the schema lacks, and how often the file has it in a place where GitHub takes it. */
  newKey?: { name: string; count: number };
}

/** The file's root. Throws an error that lists each mistake with its line and column. */
export function parseTemplate(content: string, file: string, { schema, root, newKey }: Kind): Template {
  const context = new TemplateContext(new TemplateValidationErrors(), schema, new NoOperationTraceWriter());
  context.state.featureFlags = new FeatureFlags({ allowBackgroundSteps: true });
  const id = context.getFileId(file);
  const reader = new ValueReader(id, content);
  for (const { message, range } of reader.errors) context.error(id, message, range);
  const value = reader.errors.length > 0 ? undefined : readTemplate(context, root, reader, id);

  const errors = context.errors.getErrors();
  const aboutNewKey = errors.filter(({ rawMessage }) => rawMessage === `Unexpected value '${newKey?.name}'`);
  const excused = aboutNewKey.length === newKey?.count ? aboutNewKey : [];
  const problems = errors
    .filter((error) => !excused.includes(error) && !(error.range && reader.emptyImages.includes(error.range)))
    .map(
      ({ range, rawMessage }) => `${file}${range ? `:${range.start.line}:${range.start.column}` : ''}: ${rawMessage}`,
    );
  if (problems.length > 0 || !value) throw new WorkflowError(problems.join('\n') || `${file} is empty.`);
  return value;
}
