import { type BlockModels, type BlockRenderView, lightFromModels, type SectionPos } from '@twillmc/block-models';
import { type BlockPos, type ChunkPos, TwillError } from '@twillmc/core';
import { World } from '@twillmc/game';
import { type LightChange, LightingProvider } from '@twillmc/game/light';

const SKYLESS = ['minecraft:the_nether'];

/** Light for a world that has none. A chunk is lit when a section in or beside it is first meshed. */
export class WorldLight {
  /** The world with this light. */
  readonly view: BlockRenderView;
  readonly #world: World;
  readonly #light: LightingProvider;

  constructor(world: BlockRenderView, models: BlockModels) {
    if (!(world instanceof World))
      throw new TwillError('INVALID_ARGUMENT', 'computeLight needs a view that is a world');
    const { bottomY, height } = world;
    const hasSkyLight = !SKYLESS.includes(world.id);
    const light = new LightingProvider(world, {
      bottomY,
      height,
      hasSkyLight,
      getLightProperties: lightFromModels(models),
    });
    const source: BlockRenderView = world;
    this.#world = world;
    this.#light = light;
    this.view = {
      getBlockState: (pos) => source.getBlockState(pos),
      getSkyLight: (pos) => light.getSkyLight(pos),
      getBlockLight: (pos) => light.getBlockLight(pos),
      getColor: source.getColor?.bind(source),
      getBlockEntity: source.getBlockEntity?.bind(source),
      getBlockEntityNbt: source.getBlockEntityNbt?.bind(source),
      getBlockSection: source.getBlockSection?.bind(source),
      getBlockEntityRenderData: source.getBlockEntityRenderData?.bind(source),
    };
  }

  /** Lights the loaded chunks that a section's light can come from. */
  prepare(section: SectionPos): void {
    for (let z = section.z - 1; z <= section.z + 1; z++) {
      for (let x = section.x - 1; x <= section.x + 1; x++) {
        const chunk = { x, z };
        if (!this.#light.hasChunk(chunk) && this.#world.getChunk(chunk)) this.#light.addChunk(chunk);
      }
    }
  }

  /** Has a chunk read afresh when it is next needed. */
  forget(chunk: ChunkPos): void {
    this.#light.removeChunk(chunk);
  }

  checkBlock(pos: BlockPos): void {
    this.#light.checkBlock(pos);
  }

  takeChanges(): LightChange[] {
    return this.#light.takeChanges();
  }
}
