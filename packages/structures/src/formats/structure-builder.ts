import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { Identifier, messageOf, type Vec3 } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { CellGrid } from '../cell-grid.js';
import { damaged, LIMITS, tooLarge } from '../limits.js';
import { Structure, type StructureFormat, VOID } from '../structure.js';
import { FLATTENING, isUnflattened, upgradeState } from '../upgrade-state.js';
import { without } from './tags.js';

/** What every format's reader is given. */
export interface ReadContext {
  readonly maxSections: number | undefined;
  /** The data version that states are brought up to. */
  readonly targetVersion: number;
  /** Reports a fault that leaves the rest of the file readable. */
  warn(code: string, message: string): void;
}

/** The origin of a box that fills the structure. */
export const CORNER: Vec3 = { x: 0, y: 0, z: 0 };

/** Throws unless a palette has a length that a structure can hold. */
export function checkPaletteLength(length: number): void {
  if (length > LIMITS.palette) throw tooLarge(`a palette has more than ${LIMITS.palette} entries`);
}

/** Fills a box of a grid in y, z, x order with what `next` gives. `VOID` leaves a cell as it is. */
export function fillBox(
  grid: CellGrid,
  from: Vec3,
  size: Vec3,
  next: (x: number, y: number, z: number) => number,
): void {
  const top = from.y + size.y - 1;
  for (let y = from.y; y <= top; y++) {
    for (let z = from.z; z < from.z + size.z; z++) {
      for (let x = from.x; x < from.x + size.x; x++) {
        const value = next(x, y, z);
        if (value !== VOID) grid.set(x, y, z, value);
      }
    }
    if ((y & 15) === 15) grid.compactLayer(y >> 4);
  }
}

/** What a file's palette entry stands for. Throws if the palette has no such entry. */
export function lookUp(palette: readonly (number | undefined)[], entry: number): number {
  const index = palette[entry];
  if (index === undefined) throw damaged(`it uses entry ${entry} of a palette that has no such entry`);
  return index;
}

/** The steps that all formats share. */
export class StructureBuilder {
  readonly structure: Structure;
  readonly #context: ReadContext;
  readonly #dataVersion: number;

  constructor(size: Vec3, format: StructureFormat, dataVersion: number, context: ReadContext) {
    if (Math.min(size.x, size.y, size.z) < 0) throw damaged(`its size is ${size.x} by ${size.y} by ${size.z}`);
    this.structure = new Structure(size, { format, dataVersion, maxSections: context.maxSections });
    this.#context = context;
    // The table that names a .schematic's numbers gives the states of 1.13.
    this.#dataVersion = format === 'schematic' ? FLATTENING : dataVersion;
  }

  /** The palette index of a state in the form of commands. */
  addText(text: string): number {
    return this.#add(() => BlockState.parse(text));
  }

  /** The palette indices of a list of compounds with a name and properties. */
  addPalette(entries: readonly NbtElement[]): number[] {
    checkPaletteLength(entries.length);
    return entries.map((entry) =>
      this.#add(() => {
        const name = (Nbt.get(entry, 'Name', 'string') ?? Nbt.get(entry, 'id', 'string'))?.value;
        if (name === undefined) throw new Error('it has no name');
        const properties = Nbt.get(entry, 'Properties', 'compound') ?? Nbt.get(entry, 'properties', 'compound');
        const pairs = Object.entries(properties?.value ?? {}).map(([key, { value }]) => [key, String(value)]);
        return BlockState.of(Identifier.parse(name), Object.fromEntries(pairs));
      }),
    );
  }

  /** Adds a block entity. One without a place in the structure is reported and left out. */
  addBlockEntity(pos: Vec3 | undefined, nbt: NbtCompound): void {
    if (pos && Object.values(pos).every(Number.isInteger) && this.structure.blocks.contains(pos.x, pos.y, pos.z))
      this.structure.setBlockEntityNbt(pos, without(nbt, 'x', 'y', 'z'));
    else this.#context.warn('MISPLACED_DATA', 'A block entity is outside the structure, or has no position');
  }

  /** Adds an entity. One without a position is reported and left out. */
  addEntity(pos: Vec3 | undefined, nbt: NbtCompound): void {
    if (pos) this.structure.entities.push({ pos, nbt });
    else this.#context.warn('MISPLACED_DATA', 'An entity has no position');
  }

  /** As in the game, a state that cannot be read is air. */
  #add(read: () => BlockState): number {
    let state = BlockState.AIR;
    try {
      state = upgradeState(read(), this.#dataVersion, this.#context.targetVersion);
    } catch (error) {
      this.#context.warn('INVALID_BLOCK_STATE', `A palette entry is read as air: ${messageOf(error)}`);
    }
    if (this.#dataVersion < FLATTENING && isUnflattened(state))
      this.#context.warn('OLD_STRUCTURE', 'It has block names from before Minecraft 1.13, which are not converted');
    return this.structure.indexOf(state);
  }
}
