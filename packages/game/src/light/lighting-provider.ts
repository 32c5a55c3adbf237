import { type BlockPos, ChunkPos, Direction, TwillError, type Vec3 } from '@twillmc/core';
import type { BlockState } from '../world/block-state.js';
import type { SectionedBlockView } from './block-section.js';
import { CellReader, luminanceIn } from './cells.js';
import { changeOf, type LightChange } from './light-change.js';
import type { LightProperties } from './light-properties.js';
import { DAYLIGHT, indexIn, LightSection, type LightType } from './light-section.js';
import { forEachAcross, lightEmitters, openToSky } from './light-sources.js';
import { LightSpreader } from './light-spreader.js';

/** Options of a {@link LightingProvider}. */
export interface LightingProviderOptions {
  /** The y of the lowest block. */
  readonly bottomY: number;
  /** How many blocks high the world is, up to 4,096. */
  readonly height: number;
  /** What a state does to light. It is asked once for each state, and never for `minecraft:air`. */
  readonly getLightProperties: (state: BlockState) => LightProperties;
  /** `false` for the Nether. Default: `true`. */
  readonly hasSkyLight?: boolean;
}

const MAX_HEIGHT = 4096;
/** How many changed cells may wait for a reader. */
const MAX_PENDING = 65_536;
const NO_SECTIONS: readonly LightSection[] = [];
const UP = 1;
const SIDES = [2, 3, 4, 5];

/**
 * The sky and block light of a world's chunks. It depends only on the blocks of the chunks that are added, whatever the
 * order of events. A section that is alike throughout takes no array.
 *
 * @example
 * const light = new LightingProvider(world, {
 *   bottomY: -64,
 *   height: 384,
 *   getLightProperties: (state) => LightProperties.of(state, state.isOf('minecraft:stone') ? 15 : 0),
 * });
 * light.addChunk({ x: 0, z: 0 });
 * light.getSkyLight({ x: 8, y: 64, z: 8 });
 */
export class LightingProvider {
  /** The lowest section that has light, which is the one below the world. */
  readonly bottomSection: number;
  /** The highest section that has light, which is the one above the world. */
  readonly topSection: number;
  readonly #reader: CellReader;
  readonly #chunks = new Map<number, readonly LightSection[]>();
  readonly #edited = new Set<LightSection>();
  readonly #block = new LightSpreader('block');
  readonly #sky: LightSpreader | undefined;
  readonly #spreaders: readonly LightSpreader[];
  #lastChunk = NO_SECTIONS;
  #isStale = false;

  /** @throws `INVALID_ARGUMENT` for a height that is not a whole number from 1 to 4,096. */
  constructor(view: SectionedBlockView, options: LightingProviderOptions) {
    const { bottomY, height, getLightProperties, hasSkyLight = true } = options;
    if (!Number.isInteger(bottomY) || !Number.isInteger(height) || height < 1 || height > MAX_HEIGHT) {
      const message = `Light needs a whole bottomY and a height from 1 to ${MAX_HEIGHT}, not ${bottomY} and ${height}`;
      throw new TwillError('INVALID_ARGUMENT', message);
    }
    this.bottomSection = (bottomY >> 4) - 1;
    this.topSection = ((bottomY + height - 1) >> 4) + 1;
    this.#reader = new CellReader(view, getLightProperties);
    this.#sky = hasSkyLight ? new LightSpreader('sky') : undefined;
    this.#spreaders = this.#sky ? [this.#block, this.#sky] : [this.#block];
  }

  /** Whether a chunk has been added. */
  hasChunk(pos: ChunkPos): boolean {
    return this.#chunks.has(ChunkPos.key(pos));
  }

  /**
   * Reads a chunk's blocks and lights it. What that does to its neighbours is among the next changes; its own first
   * light is not. A chunk that is there already is replaced.
   *
   * @throws `INVALID_ARGUMENT` if `getLightProperties` gives a level outside 0 to 15.
   */
  addChunk(pos: ChunkPos): void {
    const clear = this.#reader.uniform(0);
    const sections: LightSection[] = [];
    for (let y = this.bottomSection; y <= this.topSection; y++) {
      const section = { x: pos.x, y, z: pos.z };
      const isInWorld = y > this.bottomSection && y < this.topSection;
      sections.push(new LightSection(section, isInWorld ? this.#reader.readSection(section) : clear, this.#edited));
    }
    this.removeChunk(pos);
    this.#update();
    this.#chunks.set(ChunkPos.key(pos), sections);
    if (this.#sky) openToSky(sections, clear, this.#sky);
    for (const [at, section] of sections.entries()) {
      sections[at - 1]?.link(section, UP);
      const { cells } = section;
      if (!this.#reader.isShared(cells) || luminanceIn(cells[0] as number) > 0) lightEmitters(section, this.#block);
      for (const face of SIDES) this.#linkSide(section, face);
    }
    this.#isStale = true;
    this.#update();
    for (const section of sections) section.commitEdits();
  }

  /** Forgets a chunk, and takes back the light that came from it. */
  removeChunk(pos: ChunkPos): void {
    const sections = this.#chunks.get(ChunkPos.key(pos));
    if (!sections) return;
    this.#update();
    this.#chunks.delete(ChunkPos.key(pos));
    this.#lastChunk = NO_SECTIONS;
    for (const section of sections) {
      for (const face of SIDES) this.#unlinkSide(section, face);
      this.#edited.delete(section);
    }
    this.#isStale = true;
  }

  /**
   * Call it after a block has changed. The light is worked out when it is next read, once for all such blocks.
   *
   * @throws `INVALID_ARGUMENT` if `getLightProperties` gives a level outside 0 to 15.
   * @example
   * declare const light: LightingProvider;
   * light.checkBlock(pos);
   * for (const { section } of light.takeChanges()) console.log('Mesh again:', section);
   */
  checkBlock(pos: BlockPos): void {
    const section = this.#sectionAt(pos.x >> 4, pos.y >> 4, pos.z >> 4);
    if (!section || section.pos.y === this.bottomSection || section.pos.y === this.topSection) return;
    const index = indexIn(pos);
    const cell = this.#reader.readBlock(pos);
    if (cell === section.cells[index]) return;
    if (this.#reader.isShared(section.cells)) section.cells = section.cells.slice();
    section.cells[index] = cell;
    for (const spreader of this.#spreaders) spreader.darken(section, index);
    this.#isStale = true;
    if (this.#block.pending > MAX_PENDING) this.#update();
  }

  /** The sky light of a block, from 0 to 15. It is full where there is no section. */
  getSkyLight(pos: BlockPos): number {
    return this.#lightAt(pos) >> 4;
  }

  /** The block light of a block, from 0 to 15. */
  getBlockLight(pos: BlockPos): number {
    return this.#lightAt(pos) & 15;
  }

  /**
   * A section's light as the protocol sends it: 2,048 new bytes, with the block `y << 8 | z << 4 | x` in the nibble of
   * that number, low half first. It is `undefined` if the section is dark throughout, or is not there.
   *
   * @param section - Its position, counted in sections.
   */
  getLightSection(type: LightType, section: Vec3): Uint8Array | undefined {
    this.#update();
    return this.#sectionAt(section.x, section.y, section.z)?.toNibbles(type);
  }

  /** The sections whose light is not what it was at the last call: those to send, or to mesh again. */
  takeChanges(): LightChange[] {
    this.#update();
    const edited = [...this.#edited];
    const changes = edited.flatMap((section) => changeOf(section) ?? []);
    for (const section of edited) section.commitEdits();
    return changes;
  }

  #lightAt({ x, y, z }: BlockPos): number {
    if (this.#isStale) this.#update();
    const section = this.#sectionAt(x >> 4, y >> 4, z >> 4);
    if (!section) return this.#sky ? DAYLIGHT : 0;
    return section.light[((y & 15) << 8) | ((z & 15) << 4) | (x & 15)] as number;
  }

  #sectionAt(x: number, y: number, z: number): LightSection | undefined {
    if (y < this.bottomSection) return undefined;
    // A mesher asks for thousands of blocks of one chunk in a row.
    const last = this.#lastChunk[0]?.pos;
    if (last?.x !== x || last.z !== z) this.#lastChunk = this.#chunks.get(ChunkPos.key({ x, z })) ?? NO_SECTIONS;
    return this.#lastChunk[y - this.bottomSection];
  }

  #update(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    for (const spreader of this.#spreaders) spreader.run();
  }

  /** Links a new section to its neighbour on one side, and has light cross from whichever cell is brighter. */
  #linkSide(section: LightSection, face: number): void {
    const step = Direction.vector(Direction.VALUES[face] as Direction);
    const other = this.#sectionAt(section.pos.x + step.x, section.pos.y, section.pos.z + step.z);
    if (other) section.link(other, face);
    forEachAcross(section, face, (index, neighbour, neighbourIndex) => {
      for (const spreader of this.#spreaders) {
        const difference = spreader.level(section, index) - spreader.level(neighbour, neighbourIndex);
        if (difference > 1) spreader.spreadFrom(section, index);
        if (difference < -1) spreader.spreadFrom(neighbour, neighbourIndex);
      }
    });
  }

  /** Unlinks a section from its neighbour on one side, and darkens the cells there that it may have lit. */
  #unlinkSide(section: LightSection, face: number): void {
    forEachAcross(section, face, (index, neighbour, neighbourIndex) => {
      for (const spreader of this.#spreaders) {
        const level = spreader.level(neighbour, neighbourIndex);
        if (level > 0 && level < spreader.level(section, index)) spreader.darken(neighbour, neighbourIndex);
      }
    });
    const other = section.neighbours[face];
    if (other) other.neighbours[face ^ 1] = undefined;
  }
}
