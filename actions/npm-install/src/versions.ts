import { semver } from '@pitcrew/vendor/semver';
import { dependencyRange } from './declared.ts';
import type { Project } from './project.ts';

/** The versions of its manager that can install the project. */
export function acceptedRange({ manager, declared, engines, lockText }: Project): string {
  if (declared?.version) return declared.version;
  const compatible = manager.compatible(lockText);
  return engines ? (intersection(engines, compatible) ?? engines) : compatible;
}

/** The range to provide when no accepted version is on PATH. */
export function wantedRange(project: Project): string {
  const { manager, declared, manifest } = project;
  const accepted = acceptedRange(project);
  if (declared?.version) return accepted;
  const preferences = [dependencyRange(manager.name, manifest) ?? [], manager.preferred ?? []].flat();
  return preferences.map((range) => intersection(accepted, range)).find(Boolean) ?? accepted;
}

function intersection(a: string, b: string): string | undefined {
  if (semver.subset(a, b)) return a;
  if (semver.subset(b, a)) return b;
  const alternatives = (range: string): string[] => new semver.Range(range).range.split('||');
  const pairs = alternatives(a).flatMap((one) => alternatives(b).map((other) => [one, other] as const));
  const overlaps = pairs.filter(([one, other]) => semver.intersects(one, other));
  return overlaps.length > 0 ? overlaps.map((pair) => pair.join(' ')).join(' || ') : undefined;
}
