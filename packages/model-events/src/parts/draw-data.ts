import type { PartView } from '../data/part-view.js';
import type { PartListeners } from '../events/listeners.js';
import type { ModelPart } from './model-part.js';

/** The key of a part's {@link DrawData}, which only this package reads. */
export const DRAW_DATA: unique symbol = Symbol('draw data');

/** What is worked out once for a part, so that drawing it need not. */
export interface DrawData {
  /** Its cuboids, baked. */
  readonly quads: Float32Array;
  readonly children: readonly ModelPart[];
  /** The part and all below it. */
  readonly subtree: readonly ModelPart[];
  readonly listeners: PartListeners;
  view: PartView | undefined;
}
