import { isMapping, isScalar, isSequence } from '@actions/workflow-parser';
import type { TemplateToken } from '@actions/workflow-parser/templates/tokens/template-token';

/** A part of a workflow or action file as the parser read it, with its expressions not yet evaluated. */
export type Template = TemplateToken;

export function positionOf(file: string, token: Template): string {
  return `${file}:${token.line}:${token.col}`;
}

export function field(token: Template | undefined, ...path: string[]): Template | undefined {
  return path.reduce((parent, key) => (parent && isMapping(parent) ? parent.find(key) : undefined), token);
}

/** A field that cannot hold an expression. */
export function textField(token: Template | undefined, ...path: string[]): string | undefined {
  const value = field(token, ...path);
  return value && isScalar(value) ? value.toString() : undefined;
}

export function entriesOf(token: Template | undefined): [string, Template][] {
  return token && isMapping(token) ? [...token].map(({ key, value }) => [key.toString(), value]) : [];
}

export function itemsOf(token: Template | undefined): Template[] {
  return token && isSequence(token) ? [...token] : [];
}
