import { copyFileSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { resolveDirectory } from '@pitcrew/sharding';
import { annotate } from '@pitcrew/sharding/reports';
import { type Inputs, job, log, plural, UserError } from '@pitcrew/toolkit';
import { checkCacheUrl } from '@pitcrew/toolkit/cache';
import { findRequired, mergeCoverage, mergeReports } from './from-disk.ts';
import { mergeShards } from './from-shards.ts';
import { type inputs, outputs } from './interface.ts';
import { Merged } from './merged.ts';
import { failuresIn } from './needs.ts';
import { writePythonData } from './python-coverage.ts';
import { writeSummary } from './summary/index.ts';
import { asChecks, checkThresholds } from './thresholds.ts';
import { uploadMerged } from './upload.ts';

export async function main(given: Inputs<typeof inputs>): Promise<void> {
  checkCacheUrl();
  const { needs, 'allow-skipped': allowSkipped } = given;
  if (allowSkipped && !needs) throw new UserError('Input "allow-skipped" needs "needs: ${{ toJSON(needs) }}".');
  const directory = resolveDirectory(given['working-directory']);
  const reports = findRequired('reports', given.reports, directory);
  const coverageFiles = findRequired('coverage', given.coverage, directory);
  const name = given.name ?? (reports.length > 0 ? undefined : 'tests');

  // Written aside first, as the output directory may hold a report that is yet to be read.
  const scratch = job.makeTempDirectory('merge');
  const merged = new Merged(path.join(scratch, 'junit.xml'));
  const hasThreshold = given['coverage-threshold'] !== undefined;
  const run = name === undefined ? undefined : await mergeShards(name, { needs, allowSkipped, hasThreshold }, merged);
  if (reports.length > 0) mergeReports(reports, directory, given.retries, merged);
  mergeCoverage(coverageFiles, directory, merged);
  merged.close();

  const folder = path.resolve(job.workspace, given['output-directory'] ?? scratch);
  const [reportPath, coveragePath] = [path.join(folder, 'junit.xml'), path.join(folder, 'coverage')];
  mkdirSync(folder, { recursive: true });
  if (folder !== scratch) copyFileSync(path.join(scratch, 'junit.xml'), reportPath);
  const sourceRoot = path.resolve(job.workspace, run?.plan?.directory ?? given['working-directory'] ?? '.');
  const totals = merged.coverage.isEmpty ? undefined : merged.coverage.totals();
  const written = totals ? merged.coverage.write(coveragePath, sourceRoot) : [];
  written.push(...writePythonData(coveragePath, merged));
  const { artifact, 'coverage-threshold': thresholds = [] } = given;
  const isUploaded =
    artifact && !run?.whyNoResults && (await uploadMerged(artifact, reportPath, written, given['retention-days']));

  const { tally, problems } = merged;
  if (!run?.whyNoResults) {
    problems.push(...checkThresholds(thresholds, totals));
    if (totals) merged.thresholds.push(...asChecks(thresholds, totals));
  }
  problems.push(...failuresIn(needs ?? []));
  for (const warning of merged.warnings) log.warning(warning);
  if (run?.whyNoResults === 'skipped') log.notice('The shards were skipped, which "allow-skipped" lets pass.');
  outputs.set({
    ...tally.counts,
    'report-path': reportPath,
    'coverage-path': written.length > 0 ? coveragePath : undefined,
    artifact: isUploaded ? artifact : undefined,
  });
  writeSummary(name === undefined || name === 'tests' ? 'Tests' : `Tests (${name})`, merged, run, totals);
  // A shard has annotated its own.
  annotate(
    tally.failed.filter((test) => !merged.shardOf.has(test) || test.message || test.details),
    sourceRoot,
  );
  log.info(`${plural(tally.counts.tests, 'test')}: ${tally.toString()}.`);
  const failed = tally.counts.failed > 0 ? [`${plural(tally.counts.failed, 'test')} failed.`] : [];
  if (merged.hasFailed) throw new UserError([...failed, ...problems].join('\n'));
}
