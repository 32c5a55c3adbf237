// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { type BlockPos, TwillError, type Vec3 } from '@twillmc/core';
import type { BlockRenderLayer } from '@twillmc/mesh';
import { renderRegistries } from '../blocks/render-registry.js';
import type { BlockRenderView } from '../blocks/render-view.js';
import { BlockModels } from '../loading/block-models.js';
import { type Block, BlockTable, Cell } from './block-table.js';
import { BlockWriter } from './block-writer.js';
import { FluidWriter } from './fluid-writer.js';
import { LAYERS } from './geometry.js';
import { GeometrySource } from './geometry-source.js';
import { type LayerBuffers, LayerBuilder } from './layer-builder.js';
import { indexOf, Region, STEPS } from './region.js';

/** Options of a {@link SectionMesher}. */
export interface SectionMesherOptions {
  /** Whether corners are darkened and light is blended. Default: `true`. */
  readonly smoothLighting?: boolean;
  /** Whose shade to use: in the Nether, up and down are equally bright. Default: `overworld`. */
  readonly shading?: 'overworld' | 'nether';
  /** How many quads the cache of geometry holds, at 212 bytes each. Default: 100,000. */
  readonly cachedQuads?: number;
}

/** The position of a section of 16 by 16 by 16 blocks, counted in sections. */
export type SectionPos = Vec3;

/** A meshed section. */
export interface SectionBuffers {
  /** The layers that have quads. */
  readonly layers: Readonly<Partial<Record<BlockRenderLayer, LayerBuffers>>>;
  /** Whether it shows an animated texture. */
  readonly isAnimated: boolean;
}

const SHADES = { overworld: [0.5, 1, 0.8, 0.8, 0.6, 0.6], nether: [0.9, 0.9, 0.8, 0.8, 0.6, 0.6] };

/** All that depends on the render registries, and is made again when they change. */
interface Pipeline {
  readonly changes: number;
  readonly region: Region;
  readonly geometry: GeometrySource;
  readonly blocks: BlockWriter;
  readonly fluids: FluidWriter;
}

/**
 * Turns the sections of any `BlockView` into buffers for a GPU.
 *
 * @example
 * declare const models: BlockModels;
 * const mesher = new SectionMesher(models);
 * const { solid, cutout, translucent } = mesher.mesh(world, { x: 0, y: 4, z: 0 }).layers;
 */
export class SectionMesher {
  readonly #models: BlockModels;
  readonly #options: Required<SectionMesherOptions>;
  readonly #layers = LAYERS.map(() => new LayerBuilder());
  readonly #pos = { x: 0, y: 0, z: 0 };
  #pipeline: Pipeline | undefined;

  /** @throws `INVALID_ARGUMENT` if `models` is not what `loadBlockModels` resolves with, or `shading` is unknown. */
  constructor(
    models: BlockModels,
    { smoothLighting = true, shading = 'overworld', cachedQuads = 100_000 }: SectionMesherOptions = {},
  ) {
    if (!(models instanceof BlockModels))
      throw new TwillError(
        'INVALID_ARGUMENT',
        'A mesher takes what loadBlockModels resolves with. Is an await missing?',
      );
    if (!Object.hasOwn(SHADES, shading))
      throw new TwillError('INVALID_ARGUMENT', `The shading is overworld or nether, not ${shading}`);
    this.#models = models;
    this.#options = { smoothLighting, shading, cachedQuads };
  }

  /**
   * Meshes one section. It reads up to two blocks beyond it, and keeps nothing of the world afterwards.
   *
   * @param view - A world, or any other object with `getBlockState`.
   * @param section - Counted in sections: `{ x: 0, y: 4, z: 0 }` starts at the block 0, 64, 0.
   * @throws `INVALID_ARGUMENT` if `section` is not in whole numbers, or `view` does not return block states.
   */
  mesh(view: BlockRenderView, section: SectionPos): SectionBuffers {
    if (![section?.x, section?.y, section?.z].every(Number.isInteger)) {
      throw new TwillError(
        'INVALID_ARGUMENT',
        `A section is at { x, y, z } in whole numbers, not ${JSON.stringify(section)}`,
      );
    }
    if (typeof view?.getBlockState !== 'function')
      throw new TwillError(
        'INVALID_ARGUMENT',
        'The first argument must be a world, or another object with getBlockState',
      );
    if (this.#pipeline?.changes !== renderRegistries.changes) this.#pipeline = this.#setUp();
    const { region, blocks, fluids } = this.#pipeline;
    for (const layer of this.#layers) layer.quads = 0;
    blocks.reset();
    fluids.reset();
    try {
      const flags = region.open(view, section);
      if (flags & (Cell.HAS_QUADS | Cell.HAS_FLUID)) this.#meshCells(this.#pipeline);
    } finally {
      region.close();
    }
    const layers: Partial<Record<BlockRenderLayer, LayerBuffers>> = {};
    for (const [index, name] of LAYERS.entries()) {
      const buffers = this.#layers[index]!.finish();
      if (buffers) layers[name] = buffers;
    }
    return { layers, isAnimated: blocks.isAnimated || fluids.isAnimated };
  }

  #setUp(): Pipeline {
    const { smoothLighting, shading, cachedQuads } = this.#options;
    const region = new Region(new BlockTable(this.#models));
    return {
      changes: renderRegistries.changes,
      region,
      geometry: new GeometrySource(this.#models, region, SHADES[shading], cachedQuads),
      blocks: new BlockWriter(region, this.#layers, smoothLighting),
      fluids: new FluidWriter(region, this.#layers, SHADES[shading]),
    };
  }

  #meshCells(pipeline: Pipeline): void {
    const { region } = pipeline;
    const { cells, origin } = region;
    const pos = this.#pos;
    const [down, up, north, south] = STEPS as [number, number, number, number];
    for (let y = 0; y < 16; y++) {
      for (let z = 0; z < 16; z++) {
        for (let x = 0, index = indexOf(0, y, z); x < 16; x++, index++) {
          const cell = cells[index]!;
          if (!(cell & (Cell.HAS_QUADS | Cell.HAS_FLUID))) continue;
          const below = cells[index + down]! || region.cell(index + down);
          const above = cells[index + up]! || region.cell(index + up);
          const before = cells[index + north]! || region.cell(index + north);
          const behind = cells[index + south]! || region.cell(index + south);
          const left = cells[index - 1]! || region.cell(index - 1);
          const right = cells[index + 1]! || region.cell(index + 1);
          // Each neighbour's bit for the side that faces this cell, moved to the bit of this cell's side.
          const hidden =
            (((below & 2) | (before & 8) | (left & 32)) >> 1) | (((above & 1) | (behind & 4) | (right & 16)) << 1);
          if (hidden === Cell.ALL_SIDES && !(cell & (Cell.HAS_UNCULLED | Cell.HAS_FLUID))) continue;
          pos.x = origin.x + x;
          pos.y = origin.y + y;
          pos.z = origin.z + z;
          meshCell(pipeline, cell, index, pos, hidden);
        }
      }
    }
  }
}

function sidesAgainstSelf(region: Region, { state }: Block, index: number): number {
  let sides = 0;
  for (let face = 0; face < 6; face++)
    if (region.block(index + STEPS[face]!).state.block === state.block) sides |= 1 << face;
  return sides;
}

function meshCell(
  { region, geometry, blocks, fluids }: Pipeline,
  cell: number,
  index: number,
  pos: BlockPos,
  covered: number,
): void {
  const block = region.table.blocks[cell >> Cell.NUMBER_SHIFT]!;
  if (block.fluid) fluids.write(block.fluid, index, pos);
  if (!(cell & Cell.HAS_QUADS)) return;
  const hidden = block.hidesAgainstSelf ? covered | sidesAgainstSelf(region, block, index) : covered;
  const quads = geometry.get(block, pos, hidden);
  if (quads.cullFaces & ~hidden) blocks.write(quads, block, index, pos, hidden);
}
