// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { Vec3 } from '@twillmc/core';
import { isUniform, SECTION_SIZE } from './cells.js';

/** One of the game's two kinds of light. */
export type LightType = 'sky' | 'block';

/** Where each kind's level is in a byte of light. */
export const SHIFTS = { block: 0, sky: 4 } as const;
/** The byte of a cell under the open sky. */
export const DAYLIGHT = 0xf0;

/**
 * For each direction by id: the step to the next cell, the bits of its axis in an index, and those bits at the edge.
 */
export const STEPS: readonly number[] = [-256, 256, -16, 16, -1, 1];
export const AXIS_BITS: readonly number[] = [0xf00, 0xf00, 0xf0, 0xf0, 0xf, 0xf];
export const EDGE_BITS: readonly number[] = [0, 0xf00, 0, 0xf0, 0, 0xf];

const uniformLights: Uint8Array[] = [];

/** The shared array of a section that has the same light throughout. */
export function uniformLight(light: number): Uint8Array {
  uniformLights[light] ??= new Uint8Array(SECTION_SIZE).fill(light);
  return uniformLights[light];
}

/** The index of a block within its section. */
export const indexIn = ({ x, y, z }: Vec3): number => ((y & 15) << 8) | ((z & 15) << 4) | (x & 15);

/** The light of 16 by 16 by 16 blocks. */
export class LightSection {
  /** Counted in sections. */
  readonly pos: Vec3;
  /** By direction id. */
  readonly neighbours: (LightSection | undefined)[] = new Array(6).fill(undefined);
  cells: Uint16Array;
  /** `sky << 4 | block` for each block. Write to it only through {@link LightSection.edit}. */
  light = uniformLight(0);
  /** Its light before the changes that have not been taken yet, if there are any. */
  previous: Uint8Array | undefined = undefined;
  readonly #edited: Set<LightSection>;

  constructor(pos: Vec3, cells: Uint16Array, edited: Set<LightSection>) {
    this.pos = pos;
    this.cells = cells;
    this.#edited = edited;
  }

  /** Its light, for writing. The first call makes a copy, as the array may be shared and is needed for comparing. */
  edit(): Uint8Array {
    if (!this.previous) {
      this.previous = this.light;
      this.light = this.light.slice();
      this.#edited.add(this);
    }
    return this.light;
  }

  /** Forgets that it was edited, and gives up its array if a shared one will do. */
  commitEdits(): void {
    if (this.previous && isUniform(this.light)) this.light = uniformLight(this.light[0]!);
    this.previous = undefined;
    this.#edited.delete(this);
  }

  /** Makes two sections neighbours. `other` lies towards the direction with the id `face`. */
  link(other: LightSection, face: number): void {
    this.neighbours[face] = other;
    other.neighbours[face ^ 1] = this;
  }

  /** One kind of light with two blocks to a byte, the even one low. `undefined` if it is dark throughout. */
  toNibbles(type: LightType): Uint8Array | undefined {
    const { light } = this;
    const shift = SHIFTS[type];
    if (light === uniformLights[light[0]!]) {
      const level = (light[0]! >> shift) & 15;
      return level === 0 ? undefined : new Uint8Array(SECTION_SIZE / 2).fill(0x11 * level);
    }
    const nibbles = new Uint8Array(SECTION_SIZE / 2);
    let anyLight = 0;
    for (let at = 0; at < nibbles.length; at++) {
      nibbles[at] = ((light[2 * at]! >> shift) & 15) | ((light[2 * at + 1]! >> shift) << 4);
      anyLight |= nibbles[at]!;
    }
    return anyLight === 0 ? undefined : nibbles;
  }
}
