import type { NbtCompound } from '@twillmc/codec';
import { BlockPos, type Identifier, TwillError, type Vec3 } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { BlockSection, SectionedBlockView } from '@twillmc/game/light';
import { CellGrid, type SectionCells, spanOf } from './cell-grid.js';
import { LIMITS, tooLarge } from './limits.js';

/** A kind of structure file, by its usual extension. */
export type StructureFormat = 'nbt' | 'schem' | 'litematic' | 'schematic';

/** The saved data of a chest, a sign or the like. */
export interface StructureBlockEntity {
  readonly pos: BlockPos;
  /** As the game of the structure's `dataVersion` saves it, with an `id` if the file has one, and no position. */
  readonly nbt: NbtCompound;
}

/** A saved entity. */
export interface StructureEntity {
  /** From the structure's lowest corner. */
  readonly pos: Vec3;
  readonly nbt: NbtCompound;
}

/** Options of a {@link Structure}. */
export interface StructureOptions {
  /** The kind of file that it came from. */
  readonly format?: StructureFormat | undefined;
  /** The data version of the game that saved it. */
  readonly dataVersion?: number | undefined;
  /** How many sections of 16 by 16 by 16 blocks its box may have. Default: 65,536. */
  readonly maxSections?: number | undefined;
}

declare const opaque: unique symbol;

/** A structure as plain data, for `postMessage`. Its layout changes between releases, so do not store it. */
export interface StructureData {
  readonly [opaque]: true;
}

interface Fields extends StructureOptions {
  readonly size: Vec3;
  readonly palette: string[];
  readonly blocks: SectionCells[];
  readonly biomePalette: Identifier[];
  readonly biomes: SectionCells[];
  readonly blockEntities: StructureBlockEntity[];
  readonly entities: StructureEntity[];
}

/** The palette index of a cell that the structure leaves as it is. */
export const VOID = 0;

function checkSize(size: Vec3, maxSections: number): void {
  const sides = [size?.x, size?.y, size?.z];
  if (!sides.every((side) => Number.isInteger(side) && side >= 0))
    throw new TwillError('INVALID_ARGUMENT', `A size is { x, y, z } in whole numbers, not ${JSON.stringify(size)}`);
  if (size.y > LIMITS.height) throw tooLarge(`it is ${size.y} blocks high, and the limit is ${LIMITS.height}`);
  const span = spanOf(size);
  const sections = Math.max(1, span.x) * Math.max(1, span.y) * Math.max(1, span.z);
  if (sections > maxSections)
    throw tooLarge(`${sides.join(' by ')} blocks are ${sections} sections, and the limit is ${maxSections}`);
}

/**
 * A box of blocks from 0, 0, 0 up to its `size`, with air around it. `readStructure` makes one from a file.
 *
 * @example
 * const tower = new Structure({ x: 1, y: 3, z: 1 });
 * tower.setBlockState({ x: 0, y: 2, z: 0 }, BlockState.parse('torch'));
 */
export class Structure implements SectionedBlockView {
  /** In blocks. */
  readonly size: Vec3;
  /** The kind of file that it came from. */
  readonly format: StructureFormat | undefined;
  /** The data version of the game that saved it. Block states are brought up to date; NBT is left as it was. */
  readonly dataVersion: number | undefined;
  /** Its entities. */
  readonly entities: StructureEntity[] = [];
  /** @internal Indices into `#palette`. Readers fill it directly. */
  blocks: CellGrid;
  /** @internal Indices into `biomePalette`, plus 1. */
  biomes: CellGrid;
  /** @internal */
  readonly biomePalette: Identifier[] = [];
  readonly #palette = [BlockState.AIR];
  readonly #indices = new Map<BlockState, number>();
  readonly #blockEntities = new Map<string, StructureBlockEntity>();

  /**
   * Makes a structure that is void throughout.
   *
   * @param size - In blocks.
   * @throws `STRUCTURE_TOO_LARGE` past 4,096 blocks of height or `maxSections`, or `INVALID_ARGUMENT` for a size that
   * is not in whole numbers.
   */
  constructor(size: Vec3, { format, dataVersion, maxSections = LIMITS.sections }: StructureOptions = {}) {
    checkSize(size, maxSections);
    this.size = { x: size.x, y: size.y, z: size.z };
    this.format = format;
    this.dataVersion = dataVersion;
    this.blocks = new CellGrid(this.size);
    this.biomes = new CellGrid(this.size);
  }

  /** Makes a structure again from what {@link Structure.toData} gave, in a worker for instance. */
  static fromData(data: StructureData): Structure {
    const fields = data as unknown as Fields;
    const structure = new Structure(fields.size, { ...fields, maxSections: Number.POSITIVE_INFINITY });
    for (const text of fields.palette) structure.indexOf(BlockState.parse(text));
    for (const biome of fields.biomePalette) structure.biomePalette.push(biome);
    for (const entity of fields.entities) structure.entities.push(entity);
    for (const { pos, nbt } of fields.blockEntities) structure.setBlockEntityNbt(pos, nbt);
    structure.blocks = new CellGrid(fields.size, fields.blocks);
    structure.biomes = new CellGrid(fields.size, fields.biomes);
    return structure;
  }

  /** Each state that it has or had. */
  get palette(): BlockState[] {
    return [...this.#indices.keys()];
  }

  /** Its block entities. */
  get blockEntities(): StructureBlockEntity[] {
    return [...this.#blockEntities.values()];
  }

  /** The block at `pos`: air where it is void, and outside. */
  getBlockState({ x, y, z }: BlockPos): BlockState {
    return this.#palette[this.blocks.get(x, y, z)] as BlockState;
  }

  /** Whether it has no block at `pos`, not even air, so that placing it would leave the world's block there. */
  isVoid({ x, y, z }: BlockPos): boolean {
    return this.blocks.get(x, y, z) === VOID;
  }

  /**
   * Changes a block. If it becomes another kind of block, its block entity's data is removed.
   *
   * @throws `INVALID_ARGUMENT` if `pos` is outside the structure or `state` is not a `BlockState`, or
   * `STRUCTURE_TOO_LARGE` past 65,535 different states.
   */
  setBlockState(pos: BlockPos, state: BlockState): void {
    this.#checkInside(pos);
    if (!(state instanceof BlockState))
      throw new TwillError('INVALID_ARGUMENT', `Give a BlockState, such as BlockState.parse('stone'), not ${state}`);
    if (this.#blockEntities.size > 0 && this.getBlockState(pos).block !== state.block)
      this.#blockEntities.delete(BlockPos.key(pos));
    this.blocks.set(pos.x, pos.y, pos.z, this.indexOf(state));
  }

  /** The saved data of the block entity at `pos`. */
  getBlockEntityNbt(pos: BlockPos): NbtCompound | undefined {
    return this.#blockEntities.get(BlockPos.key(pos))?.nbt;
  }

  /**
   * Sets or removes the data of the block entity at `pos`.
   *
   * @param nbt - The data as the game saves it, or `undefined` to remove it.
   * @throws `INVALID_ARGUMENT` if `pos` is outside the structure.
   * @example
   * declare const house: Structure;
   * house.setBlockState(pos, BlockState.parse('oak_sign'));
   * const text = Nbt.compound({ messages: Nbt.list([Nbt.string('Welcome')]) });
   * house.setBlockEntityNbt(pos, Nbt.compound({ front_text: text }));
   */
  setBlockEntityNbt(pos: BlockPos, nbt: NbtCompound | undefined): void {
    this.#checkInside(pos);
    if (nbt) this.#blockEntities.set(BlockPos.key(pos), { pos: { x: pos.x, y: pos.y, z: pos.z }, nbt });
    else this.#blockEntities.delete(BlockPos.key(pos));
  }

  /** The biome at `pos`. Only a `.schem` file can have biomes. */
  getBiome({ x, y, z }: BlockPos): Identifier | undefined {
    const index = this.biomes.get(x, y, z);
    return index === 0 ? undefined : this.biomePalette[index - 1];
  }

  /** The blocks of a section of 16 by 16 by 16, at a position counted in sections. `undefined` if it is all air. */
  getBlockSection(section: Vec3): BlockSection | undefined {
    const cells = this.blocks.getSection(section);
    if (typeof cells !== 'number') return { palette: this.#palette, indices: cells };
    const state = this.#palette[cells] as BlockState;
    return state === BlockState.AIR ? undefined : { palette: [state] };
  }

  /** The positions of the sections that may have more than air: those to mesh. */
  getSections(): Vec3[] {
    return this.blocks.sections.flatMap((cells, index) =>
      typeof cells === 'number' && this.#palette[cells] === BlockState.AIR ? [] : [this.blocks.positionOf(index)],
    );
  }

  /**
   * Plain data that shares this structure's arrays, for `postMessage` or `structuredClone` to copy.
   *
   * @example
   * declare const house: Structure;
   * const copy = Structure.fromData(structuredClone(house.toData()));
   */
  toData(): StructureData {
    const { size, format, dataVersion, biomePalette, blockEntities, entities } = this;
    const fields: Fields = {
      size,
      format,
      dataVersion,
      biomePalette,
      blockEntities,
      entities,
      palette: this.palette.map(String),
      blocks: this.blocks.sections,
      biomes: this.biomes.sections,
    };
    return fields as unknown as StructureData;
  }

  /** @internal The palette index of a state, which is added if it is new. */
  indexOf(state: BlockState): number {
    let index = this.#indices.get(state);
    if (index === undefined) {
      if (this.#indices.size === LIMITS.palette) throw tooLarge(`it has more than ${LIMITS.palette} block states`);
      index = this.#palette.length;
      this.#palette.push(state);
      this.#indices.set(state, index);
    }
    return index;
  }

  #checkInside({ x, y, z }: BlockPos): void {
    if (Number.isInteger(x) && Number.isInteger(y) && Number.isInteger(z) && this.blocks.contains(x, y, z)) return;
    const { size } = this;
    const message = `${x}, ${y}, ${z} is not a block of a structure of ${size.x} by ${size.y} by ${size.z}`;
    throw new TwillError('INVALID_ARGUMENT', message);
  }
}
