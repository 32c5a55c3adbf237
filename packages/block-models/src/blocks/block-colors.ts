import { type BlockPos, guard, type Identifier, type Registration } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { RenderRegistry } from './render-registry.js';
import { type BiomeColor, type BlockRenderView, biomeColor } from './render-view.js';

/** The colour, as `0xRRGGBB`, that is multiplied into a block's quads with this tint index. */
export type BlockColorProvider = (state: BlockState, view: BlockRenderView, pos: BlockPos, tintIndex: number) => number;

/** The colour that changes nothing. */
export const WHITE = 0xffffff;

const providers = /* @__PURE__ */ new RenderRegistry<BlockColorProvider>('colour provider');

function biome(kind: BiomeColor): BlockColorProvider {
  return (_, view, pos) => biomeColor(view, pos, kind);
}

function stem(state: BlockState): number {
  const age = Number(state.get('age') ?? 0);
  return ((32 * age) << 16) | ((255 - 8 * age) << 8) | (4 * age);
}

function redstone(state: BlockState): number {
  const power = Number(state.get('power') ?? 0) / 15;
  const red = power === 0 ? 0.3 : 0.4 + 0.6 * power;
  return ((255 * red) << 16) | ((255 * Math.max(0, 0.7 * power ** 2 - 0.5)) << 8);
}

const VANILLA: readonly [RegExp, BlockColorProvider][] = [
  [
    /^minecraft:(grass_block|(short|tall)_grass|(large_|potted_)?fern|sugar_cane|bush)$/,
    /* @__PURE__ */ biome('grass'),
  ],
  [
    /^minecraft:(pink_petals|wildflowers)$/,
    (_, view, pos, index) => (index === 0 ? WHITE : biomeColor(view, pos, 'grass')),
  ],
  [/^minecraft:((oak|jungle|acacia|dark_oak|mangrove)_leaves|vine)$/, /* @__PURE__ */ biome('foliage')],
  [/^minecraft:leaf_litter$/, /* @__PURE__ */ biome('dry_foliage')],
  [/^minecraft:(water|water_cauldron|bubble_column)$/, /* @__PURE__ */ biome('water')],
  [/^minecraft:spruce_leaves$/, () => 0x619961],
  [/^minecraft:birch_leaves$/, () => 0x80a755],
  [/^minecraft:lily_pad$/, () => 0x208030],
  [/^minecraft:attached_(melon|pumpkin)_stem$/, () => 0xe0c71c],
  [/^minecraft:(melon|pumpkin)_stem$/, stem],
  [/^minecraft:redstone_wire$/, redstone],
];

const vanillaByBlock = /* @__PURE__ */ new Map<Identifier, BlockColorProvider | undefined>();

/** Where the colours of tinted quads come from. The game's own blocks have theirs built in. */
export const ColorProviderRegistry = {
  /**
   * Sets the colours of these blocks, in place of the built-in ones. A provider that throws gives white.
   *
   * @param provider - Returns `0xRRGGBB` for a quad's `tintindex`.
   * @throws `DUPLICATE_ID` if one of the blocks already has a registered provider, `INVALID_IDENTIFIER` for a wrong id,
   * or `INVALID_ARGUMENT` if `provider` is not a function.
   * @example
   * ColorProviderRegistry.register('demo:lamp', (state) => (state.get('lit') === 'true' ? 0xffd966 : 0x665533));
   */
  register(blocks: Identifier | readonly Identifier[], provider: BlockColorProvider): Registration {
    return providers.register(
      blocks,
      guard(provider, { role: `The colour of ${[blocks].flat().join(', ')}`, fallback: WHITE }),
    );
  },
  /** The provider of a block, if it has one. */
  get(block: Identifier): BlockColorProvider | undefined {
    if (!vanillaByBlock.has(block)) vanillaByBlock.set(block, VANILLA.find(([pattern]) => pattern.test(block))?.[1]);
    return providers.get(block) ?? vanillaByBlock.get(block);
  },
};
