import { cautiousNeedlesOf, recallSecrets, rememberSecrets, Scanner, type Source } from '@pitcrew/secrets';
import type { Settings } from '../interface.ts';
import { listBuildSecrets } from './build-secrets.ts';
import { findFirstBuildStart } from './leftovers.ts';

/** Looks for the build secrets in what is about to be stored. Each answer is worded to follow "because". */
export class LeakCheck {
  /** What the builder made before this time may hold secrets that are not known. */
  readonly knownSince: number;
  readonly #needles: ReturnType<typeof cautiousNeedlesOf>;

  constructor(secrets: readonly Source[], knownSince = Infinity) {
    this.knownSince = knownSince;
    this.#needles = cautiousNeedlesOf(secrets);
  }

  /** For this build and the job's earlier ones. Throws if the secrets of those cannot be read. */
  static open(settings: Settings): LeakCheck {
    // A job's builds share a builder, so one can export a layer or a mount in which an earlier one left its secret.
    rememberSecrets('earlier-builds', listBuildSecrets(settings));
    return new LeakCheck(recallSecrets('earlier-builds'), findFirstBuildStart());
  }

  get hasSecrets(): boolean {
    return this.#needles.length > 0;
  }

  /** Why a layer or a tar file must not be stored, if it must not. */
  async findInFile(file: string): Promise<string | undefined> {
    if (!this.hasSecrets) return undefined;
    // A scanner reads one file at a time, and several mounts are checked at once.
    const scanner = new Scanner(this.#needles);
    await scanner.scanFile(file, 'it');
    const [finding] = scanner.findings;
    if (finding) {
      const [whole, ...inside] = finding.place;
      return `${inside.join(' > ') || whole} holds the ${finding.label}`;
    }
    const failure = scanner.unscanned.find(({ place }) => place.length === 1);
    return failure && `it could not be searched for the build's secrets (${failure.reason})`;
  }

  findInText(text: string): string | undefined {
    if (!this.hasSecrets) return undefined;
    const [label] = new Scanner(this.#needles).labelsIn(text);
    return label && `it holds the ${label}`;
  }
}
