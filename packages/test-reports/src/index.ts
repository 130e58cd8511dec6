export { type CoverageRecord, readCoverage } from './coverage/read.ts';
export { type CoverageTotals, MergedCoverage, METRICS, type Metric } from './coverage/merged.ts';
export { type Entry, type FileRun, shorten, type Status, type TestCase } from './entries.ts';
export { FileWriter } from './file-writer.ts';
export { findFiles, relativeTo } from './find-files.ts';
export { readReports } from './junit/retries.ts';
export { JUnitWriter } from './junit/write.ts';
export { type FileOutcome, Ledger } from './ledger.ts';
export { Tally } from './tally.ts';
