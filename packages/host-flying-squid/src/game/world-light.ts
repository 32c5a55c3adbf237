import { type BlockPos, ChunkPos, type Vec3 } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { type BlockSection, type LightChange, LightingProvider, LightProperties } from '@twillmc/game/light';
import { contentLightOf, type ManagedChunk, type ManagedWorld } from '@twillmc/server/internal';
import { chunkLightFields, lightUpdateFields } from '../wire/light-fields.js';
import { blockData, blockStates, shownStateId } from './game-data.js';

/** How often it lets go of the chunks that have unloaded. */
const SWEEP_TICKS = 20;
const AROUND = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((z) => ({ x, z })));

function lightPropertiesOf(state: BlockState): LightProperties {
  return (
    contentLightOf(state) ?? LightProperties.of(blockStates().fromId(shownStateId(state)), blockData(state).filterLight)
  );
}

/** The light of a world's chunks. A chunk is lit only once it, or one beside it, is sent to a client. */
export class WorldLight {
  readonly #world: ManagedWorld;
  readonly #light: LightingProvider;
  readonly #lit = new Map<number, ManagedChunk>();

  constructor(world: ManagedWorld) {
    this.#world = world;
    const view = {
      getBlockState: (pos: BlockPos) =>
        this.#lit.get(ChunkPos.key(ChunkPos.containing(pos)))?.blocks.get(pos) ?? BlockState.AIR,
      getBlockSection: (section: Vec3) => this.#sectionAt(section),
    };
    const { bottomY, height, id } = world;
    const hasSkyLight = id === 'minecraft:overworld';
    this.#light = new LightingProvider(view, { bottomY, height, hasSkyLight, getLightProperties: lightPropertiesOf });
  }

  /** The light of a `map_chunk`. */
  fieldsOf({ pos }: ManagedChunk): object {
    // Light reaches no further, so what is sent now needs no correction when the neighbours are sent.
    for (const { x, z } of AROUND) {
      const chunk = this.#world.getChunk({ x: pos.x + x, z: pos.z + z });
      if (chunk) this.#add(chunk as ManagedChunk);
    }
    return chunkLightFields(this.#light, pos);
  }

  /** A block has changed. */
  blockChanged(pos: BlockPos): void {
    this.#light.checkBlock(pos);
  }

  /** The chunks whose light has changed since the last tick, each with the fields of its `update_light`. */
  *takeUpdates(): Iterable<[ManagedChunk, object]> {
    if (this.#world.server.ticks % SWEEP_TICKS === 0)
      for (const chunk of this.#lit.values()) if (!chunk.loaded) this.#remove(chunk);
    const byChunk = new Map<ManagedChunk, LightChange[]>();
    for (const change of this.#light.takeChanges()) {
      const chunk = this.#lit.get(ChunkPos.key(change.section));
      if (chunk?.watchers.size) byChunk.set(chunk, [...(byChunk.get(chunk) ?? []), change]);
    }
    for (const [chunk, changes] of byChunk) yield [chunk, lightUpdateFields(this.#light, chunk.pos, changes)];
  }

  #add(chunk: ManagedChunk): void {
    const earlier = this.#lit.get(ChunkPos.key(chunk.pos));
    if (earlier === chunk) return;
    if (earlier) this.#remove(earlier);
    this.#lit.set(ChunkPos.key(chunk.pos), chunk);
    this.#light.addChunk(chunk.pos);
  }

  #remove({ pos }: ManagedChunk): void {
    this.#light.removeChunk(pos);
    this.#lit.delete(ChunkPos.key(pos));
  }

  #sectionAt(section: Vec3): BlockSection | undefined {
    const blocks = this.#lit.get(ChunkPos.key(section))?.blocks;
    const indices = blocks?.sections.get(section.y);
    return blocks && indices && { palette: blocks.palette, indices };
  }
}
