import { TwillError } from '@twillmc/core';
import type { Triple } from '../json/json-values.js';

/** How a model is turned, as in a blockstate file: in degrees, which are multiples of 90. */
export interface ModelBakeSettings {
  readonly x?: number;
  readonly y?: number;
  readonly z?: number;
  /** Whether the textures stay aligned to the world. */
  readonly uvlock?: boolean;
}

/** A blockstate file's quarter turns about x, y and z. */
export interface Placement {
  readonly turns: Triple;
  readonly uvlock: boolean;
}

/** No turn about any axis. */
export const NO_TURNS: Triple = [0, 0, 0];

/** The placement that a caller asked for. Throws `INVALID_ARGUMENT`. */
export function toPlacement({ x = 0, y = 0, z = 0, uvlock = false }: ModelBakeSettings = {}): Placement {
  const turns = [x, y, z].map((degrees) => (((degrees / 90) % 4) + 4) % 4);
  if (turns.every(Number.isInteger)) return { turns: turns as unknown as Triple, uvlock };
  throw new TwillError('INVALID_ARGUMENT', `A model turns by multiples of 90, not by ${[x, y, z]}`);
}
