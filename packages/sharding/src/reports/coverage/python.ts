// coverage.py combines and judges its own data. hooks/python/pitcrew-hooks/coverage_record.py makes these records.
import { existsSync } from 'node:fs';

/** A `fail_under`, and what it was to be held against. */
export interface PythonCheck {
  failUnder: number;
  /** Null for a pytest-cov that compares the total without rounding it. */
  precision: number | null;
  /** For `Coverage.set_option` and `Coverage.report`. */
  options: Record<string, unknown>;
  arguments: Record<string, unknown>;
  /** It was switched off, because the data is that of a part. */
  isDeferred: boolean;
  /** What has started the tool may ignore its failure. */
  mayBeIgnored: boolean;
}

/** The data that one call of a tool has measured or read. Paths are those of the shard's machine. */
export interface PythonCoverage {
  /** Such as `pytest-cov`, `coverage run` or `coverage report`. */
  tool: string;
  /** Equal for the same call in every shard, within one directory. */
  step: string;
  /** The action adds this, as tox keeps the variable from the hook. */
  workspace: string;
  directory: string;
  /** The first that is still there is used. */
  interpreters: string[];
  importPaths: string[];
  /** Where coverage.py is installed. */
  packageFolder: string;
  config?: string;
  /** Data files, deflated and in Base64. */
  data: string[];
  hasBranches: boolean;
  check?: PythonCheck;
  /** The user has asked for coverage. */
  isWanted: boolean;
  /** It is of the tests in quarantine. */
  isApart: boolean;
}

/** Whether the command has left all that it takes to run coverage.py again. */
export function canCombineLater({
  interpreters,
  packageFolder,
  directory,
  config = directory,
}: PythonCoverage): boolean {
  return (
    interpreters.some((file) => existsSync(file)) &&
    [packageFolder, directory, config].every((file) => existsSync(file))
  );
}
