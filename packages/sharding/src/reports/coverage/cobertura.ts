import path from 'node:path';
import { attributes, escape } from '../xml.ts';
import { countHit, type LcovFile } from './lcov.ts';

type Files = [source: string, file: LcovFile][];

function countersOf(files: Files, kind: 'lines' | 'branches'): { covered: number; total: number } {
  const counters = files.flatMap(([, file]): [string, number | null][] => file[kind]);
  return { covered: countHit(counters), total: counters.length };
}

function rates(files: Files): Record<string, number> {
  const rate = (kind: 'lines' | 'branches'): number => {
    const { covered, total } = countersOf(files, kind);
    return total === 0 ? 1 : Math.floor((10_000 * covered) / total) / 10_000;
  };
  return { 'line-rate': rate('lines'), 'branch-rate': rate('branches'), complexity: 0 };
}

function classOf([source, file]: Files[number]): string {
  const branchesByLine = Map.groupBy(file.branches, ([key]) => key.split(',')[0]);
  const lines = file.lines.map(([number, hits]) => {
    const branches = branchesByLine.get(number) ?? [];
    const [covered, total] = [countHit(branches), branches.length];
    const conditions = total > 0 ? `${Math.floor((100 * covered) / total)}% (${covered}/${total})` : undefined;
    return `<line${attributes({ number, hits, branch: String(total > 0), 'condition-coverage': conditions })}/>\n`;
  });
  const head = attributes({ name: path.posix.basename(source), filename: source, ...rates([[source, file]]) });
  return `<class${head}>\n<methods/>\n<lines>\n${lines.join('')}</lines>\n</class>\n`;
}

/** Cobertura XML, with a package for each folder and a class for each file. */
export function formatCobertura(files: Files, sourceRoot: string): string {
  const [lines, branches] = [countersOf(files, 'lines'), countersOf(files, 'branches')];
  const head = attributes({
    'lines-valid': lines.total,
    'lines-covered': lines.covered,
    'branches-valid': branches.total,
    'branches-covered': branches.covered,
    ...rates(files),
    timestamp: Date.now(),
    version: '0.1',
  });
  const packages = [...Map.groupBy(files, ([source]) => path.posix.dirname(source))].map(([folder, own]) => {
    const name = folder === '.' ? folder : folder.replaceAll('/', '.');
    return `<package${attributes({ name, ...rates(own) })}>\n<classes>\n${own.map(classOf).join('')}</classes>\n</package>\n`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<coverage${head}>`,
    `<sources><source>${escape(sourceRoot)}</source></sources>`,
    `<packages>\n${packages.join('')}</packages>`,
    '</coverage>\n',
  ].join('\n');
}
