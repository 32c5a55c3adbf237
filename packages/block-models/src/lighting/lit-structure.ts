import type { NbtCompound } from '@twillmc/codec';
import { BlockPos, Identifier, TwillError, type Vec3 } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { type BlockSection, LightingProvider, type SectionedBlockView } from '@twillmc/game/light';
import type { BiomeColor, BlockRenderView } from '../blocks/render-view.js';
import type { BlockModels } from '../loading/block-models.js';
import { MARGIN } from '../mesher/region.js';
import type { SectionPos } from '../mesher/section-mesher.js';
import { lightFromModels } from './model-light.js';

/** A box of blocks from 0, 0, 0 up to its size, with air around it. A `Structure` is one. */
export interface StructureView extends SectionedBlockView {
  readonly size: Vec3;
  /** The sections that may have more than air. Default: all within its size. */
  getSections?(): SectionPos[];
  /** The saved data of a sign, a banner or the like. */
  getBlockEntityNbt?(pos: BlockPos): NbtCompound | undefined;
  /** The biome at a place. */
  getBiome?(pos: BlockPos): Identifier | undefined;
}

/** Options of a {@link LitStructure}. */
export interface LitStructureOptions {
  /** The biome where the structure has none. Default: `minecraft:plains`. */
  readonly biome?: Identifier | undefined;
  /** `computed` has shade under roofs and light around torches. `full` is daylight everywhere. Default: `computed`. */
  readonly light?: 'computed' | 'full' | undefined;
}

/** The sections that have a block of the box from `min` to `max`, once that is grown by `margin` blocks. */
function sectionsAround(min: BlockPos, max: BlockPos, margin: number): SectionPos[] {
  const sections: SectionPos[] = [];
  for (let y = (min.y - margin) >> 4; y <= (max.y + margin) >> 4; y++) {
    for (let z = (min.z - margin) >> 4; z <= (max.z + margin) >> 4; z++) {
      for (let x = (min.x - margin) >> 4; x <= (max.x + margin) >> 4; x++) sections.push({ x, y, z });
    }
  }
  return sections;
}

/**
 * A structure under an open sky, with its light and its biomes' colours: what a `SectionMesher` needs to draw it.
 *
 * @example
 * declare const models: BlockModels;
 * declare const house: Structure;
 * const lit = new LitStructure(house, models);
 * const mesher = new SectionMesher(models);
 * const meshes = lit.getSections().map((section) => mesher.mesh(lit, section));
 */
export class LitStructure implements BlockRenderView {
  /** As that of the structure, if it has one. */
  readonly getBlockSection: ((section: SectionPos) => BlockSection | undefined) | undefined;
  readonly #structure: StructureView;
  readonly #models: BlockModels;
  readonly #biome: Identifier;
  readonly #light: LightingProvider | undefined;
  readonly #sections = new Map<string, SectionPos>();
  readonly #stale = new Map<string, SectionPos>();

  /**
   * Works out the light of the whole structure.
   *
   * @throws `INVALID_ARGUMENT` if `structure` is not one or `light` is unknown, or `INVALID_IDENTIFIER` for a wrong
   * biome.
   */
  constructor(structure: StructureView, models: BlockModels, options: LitStructureOptions = {}) {
    const { biome = 'minecraft:plains', light = 'computed' } = options;
    if (typeof structure?.getBlockState !== 'function' || !structure.size)
      throw new TwillError('INVALID_ARGUMENT', 'Give a structure with a size and getBlockState. Is an await missing?');
    if (light !== 'computed' && light !== 'full')
      throw new TwillError('INVALID_ARGUMENT', `The light is computed or full, not ${light}`);
    const { x, y, z } = structure.size;
    this.#structure = structure;
    this.#models = models;
    this.#biome = Identifier.parse(biome);
    this.getBlockSection = structure.getBlockSection?.bind(structure);
    if (light === 'computed') {
      const getLightProperties = lightFromModels(models);
      this.#light = new LightingProvider(structure, { bottomY: 0, height: Math.max(1, y), getLightProperties });
    }
    const sections =
      structure.getSections?.() ?? sectionsAround({ x: 0, y: 0, z: 0 }, { x: x - 1, y: y - 1, z: z - 1 }, 0);
    for (const section of sections) this.#addSection(section);
    this.#light?.takeChanges();
  }

  /** The sections to mesh. */
  getSections(): SectionPos[] {
    return [...this.#sections.values()];
  }

  /**
   * Call it after a block of the structure, or its block entity's data, has changed.
   *
   * @example
   * declare const house: Structure;
   * declare const lit: LitStructure;
   * declare const mesher: SectionMesher;
   * house.setBlockState(pos, BlockState.parse('torch'));
   * lit.checkBlock(pos);
   * const changed = lit.takeStaleSections().map((section) => mesher.mesh(lit, section));
   */
  checkBlock(pos: BlockPos): void {
    this.#addSection({ x: pos.x >> 4, y: pos.y >> 4, z: pos.z >> 4 });
    this.#light?.checkBlock(pos);
    this.#invalidate(pos, pos);
  }

  /** The sections that may look different since the last call, by their blocks or their light. */
  takeStaleSections(): SectionPos[] {
    for (const { min, max } of this.#light?.takeChanges() ?? []) this.#invalidate(min, max);
    const stale = [...this.#stale.values()];
    this.#stale.clear();
    return stale;
  }

  getBlockState(pos: BlockPos): BlockState {
    return this.#structure.getBlockState(pos);
  }

  getSkyLight(pos: BlockPos): number {
    return this.#light?.getSkyLight(pos) ?? 15;
  }

  getBlockLight(pos: BlockPos): number {
    return this.#light?.getBlockLight(pos) ?? 0;
  }

  getColor(pos: BlockPos, kind: BiomeColor): number {
    return this.#models.biomeColors.getColor(this.#structure.getBiome?.(pos) ?? this.#biome, kind);
  }

  getBlockEntityNbt(pos: BlockPos): NbtCompound | undefined {
    return this.#structure.getBlockEntityNbt?.(pos);
  }

  #addSection(section: SectionPos): void {
    if (this.#sections.has(BlockPos.key(section))) return;
    this.#sections.set(BlockPos.key(section), section);
    // The chunks around it let the sky in from the sides.
    for (let z = section.z - 1; z <= section.z + 1; z++) {
      for (let x = section.x - 1; x <= section.x + 1; x++) {
        if (this.#light && !this.#light.hasChunk({ x, z })) this.#light.addChunk({ x, z });
      }
    }
  }

  #invalidate(min: BlockPos, max: BlockPos): void {
    for (const section of sectionsAround(min, max, MARGIN)) {
      if (this.#sections.has(BlockPos.key(section))) this.#stale.set(BlockPos.key(section), section);
    }
  }
}
