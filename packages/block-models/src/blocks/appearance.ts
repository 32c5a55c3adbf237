import { type BlockPos, type Direction, guard, type Identifier, type Registration } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { RenderRegistry } from './render-registry.js';
import type { BlockRenderView } from './render-view.js';

/** Says which state a block looks like on one side. `sourceState` and `sourcePos` are of the block that asks. */
export type BlockAppearanceProvider = (
  state: BlockState,
  view: BlockRenderView,
  pos: BlockPos,
  side: Direction,
  sourceState: BlockState | undefined,
  sourcePos: BlockPos | undefined,
) => BlockState | null | undefined;

const MAX_DEPTH = 8;
const providers = /* @__PURE__ */ new RenderRegistry<BlockAppearanceProvider>('appearance');
let depth = 0;

/** Where a block that mimics others says so. */
export const BlockAppearanceRegistry = {
  /**
   * Sets what `getAppearance` answers for these blocks. It does not change how they are drawn.
   *
   * @param provider - Returns the state that the block looks like, or `undefined` for its own.
   * @throws `DUPLICATE_ID` if one of the blocks already has an appearance, `INVALID_IDENTIFIER` for a wrong id, or
   * `INVALID_ARGUMENT` if `provider` is not a function.
   * @example
   * BlockAppearanceRegistry.register('demo:reinforced_glass', () => BlockState.of('minecraft:glass'));
   */
  register(blocks: Identifier | readonly Identifier[], provider: BlockAppearanceProvider): Registration {
    return providers.register(blocks, guard(provider, { role: `The appearance of ${[blocks].flat().join(', ')}` }));
  },
};

/**
 * The state that the block at `pos` looks like on `side`: its own, unless it mimics another. Models with connected
 * textures ask this of their neighbours.
 *
 * @param state - The real state at `pos`.
 * @param sourceState - The state of the block that asks, if one does.
 * @param sourcePos - The position of the block that asks.
 * @example
 * declare const view: BlockRenderView;
 * const above = BlockPos.offset(pos, 'up');
 * const look = getAppearance(view.getBlockState(above), view, above, 'north', state, pos);
 * const joinsAbove = look.isOf('minecraft:glass');
 */
export function getAppearance(
  state: BlockState,
  view: BlockRenderView,
  pos: BlockPos,
  side: Direction,
  sourceState?: BlockState | null,
  sourcePos?: BlockPos | null,
): BlockState {
  const provider = providers.get(state.block);
  // Two blocks that mimic each other would never finish.
  if (!provider || depth === MAX_DEPTH) return state;
  depth++;
  try {
    return provider(state, view, pos, side, sourceState ?? undefined, sourcePos ?? undefined) ?? state;
  } finally {
    depth--;
  }
}
