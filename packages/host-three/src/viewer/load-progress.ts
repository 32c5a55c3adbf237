import type { ViewerStage } from './messages.js';

/** The part of a whole load that each stage is taken to be. */
const SPANS: Record<ViewerStage, readonly [number, number]> = {
  files: [0, 0.2],
  models: [0.2, 0.5],
  light: [0.5, 0.6],
  meshes: [0.6, 1],
};

/** Joins the progress of several workers into one fraction, which only rises. */
export class LoadProgress {
  readonly #workers: { stage: ViewerStage; fraction: number }[];
  readonly #onProgress: (fraction: number, stage: ViewerStage) => void;
  #last = { stage: 'files', fraction: -1 };

  constructor(workers: number, onProgress: (fraction: number, stage: ViewerStage) => void) {
    this.#workers = Array.from({ length: workers }, () => ({ stage: 'files', fraction: 0 }));
    this.#onProgress = onProgress;
  }

  /** Notes how far one worker is within a stage. The stage that is passed on is that of the slowest. */
  set(worker: number, stage: ViewerStage, within: number): void {
    const [from, to] = SPANS[stage];
    const reached = from + (to - from) * within;
    // An edit goes through the stages again.
    if (reached < (this.#workers[worker]?.fraction ?? 0)) return;
    this.#workers[worker] = { stage, fraction: reached };
    const fraction = this.#workers.reduce((sum, each) => sum + each.fraction, 0) / this.#workers.length;
    const slowest = this.#workers.reduce((a, b) => (b.fraction < a.fraction ? b : a)).stage;
    if (fraction === this.#last.fraction && slowest === this.#last.stage) return;
    this.#last = { stage: slowest, fraction };
    this.#onProgress(fraction, slowest);
  }
}
