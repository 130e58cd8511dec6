import { plural } from '@pitcrew/toolkit';

export interface Place {
  file: string;
  line?: number;
  column?: number;
}

export interface PinReport {
  files: number;
  references: number;
  /** What is still wrong. */
  problems: (Place & { message: string })[];
  /** What may break later. */
  warnings: (Place & { message: string })[];
  changes: (Place & { from: string; to: string })[];
}

export function describeReport({ files, references, problems, changes }: PinReport): string {
  const changed = changes.length > 0 ? `${changes.length.toLocaleString('en-US')} changed, ` : '';
  return `${plural(references, 'reference')} in ${plural(files, 'file')}: ${changed}${plural(problems.length, 'problem')}.`;
}

export function describePlace({ file, line, column }: Place): string {
  return [file, line, column].filter(Boolean).join(':');
}
