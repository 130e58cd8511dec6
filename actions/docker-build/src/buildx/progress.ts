import type { Events } from './events.ts';

/** One operation of a build. */
export interface Vertex {
  name: string;
  inputs: string[];
  state: 'waiting' | 'cached' | 'ran';
  /** When it ran, in milliseconds by the builder's clock. */
  started?: number;
  completed?: number;
  error?: string;
  /** The parts of its work that have ended, such as `pushing layers`. */
  finished: Set<string>;
}

const STEP = /^\[[^\]]*\d+\/\d+\](?= (?!FROM ))/;

/** Whether it is an instruction of the Dockerfile. FROM is left out: it is looked up anew in every build. */
export function isStep({ name }: Vertex): boolean {
  return STEP.test(name);
}

/** The state of one run of buildx. */
export class Progress {
  /** Set once every step has ended. */
  isExporting = false;
  readonly #vertices = new Map<string, Vertex>();

  update({ vertexes = [], statuses = [] }: Events): void {
    for (const { digest, name, inputs = [], started, completed, cached, error } of vertexes) {
      const vertex = this.#vertices.get(digest) ?? { name, inputs, state: 'waiting', finished: new Set() };
      this.#vertices.set(digest, vertex);
      // A cached step starts again when its layer is downloaded, but only runs if loading it failed.
      if (cached) vertex.state = 'cached';
      else if (started && (vertex.state === 'waiting' || vertex.error)) vertex.state = 'ran';
      if (started) vertex.started ??= Date.parse(started);
      // An export starts a second time to push.
      if (started) vertex.completed = completed ? Date.parse(completed) : undefined;
      if (started && name.startsWith('exporting ')) this.isExporting = true;
      if (error) vertex.error = error;
    }
    for (const { vertex, id, completed } of statuses) if (completed) this.#vertices.get(vertex)?.finished.add(id);
  }

  get vertices(): Vertex[] {
    return [...this.#vertices.values()];
  }

  /** The error of the operation with such a name. */
  errorOf(name: RegExp): string | undefined {
    return this.vertices.find((vertex) => vertex.error && name.test(vertex.name))?.error;
  }

  /** Whether this step or one that it builds on has missed the cache. */
  followsMiss(vertex: Vertex): boolean {
    const reached = new Set([vertex]);
    for (const next of reached) {
      if (next.state === 'ran' && isStep(next)) return true;
      if (next.state === 'cached') continue;
      for (const input of next.inputs) reached.add(this.#vertices.get(input) ?? next);
    }
    return false;
  }
}

export interface Steps {
  total: number;
  cached: number;
  /** Earliest first. */
  ran: Vertex[];
}

/** Counts over all of a build's runs of buildx, because a step that ran in one shows as cached in the next. */
export function countSteps(runs: readonly Progress[]): Steps {
  const steps = runs.flatMap(({ vertices }) => vertices).filter(isStep);
  const ran = steps.filter(({ state }) => state === 'ran').sort((a, b) => (a.started ?? 0) - (b.started ?? 0));
  // COPY --link is two operations with one number.
  const numbers = (vertices: Vertex[]): Set<unknown> => new Set(vertices.map(({ name }) => STEP.exec(name)?.[0]));
  const cached = numbers(steps.filter(({ state }) => state === 'cached')).difference(numbers(ran));
  return { total: numbers(steps).size, cached: cached.size, ran };
}
