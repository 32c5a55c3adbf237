import { Block, type BlockShape } from '@twillmc/content';
import type { BlockState } from '@twillmc/game';
import type { LightProperties } from '@twillmc/game/light';

const SOLID_OCTANTS: Partial<Record<BlockShape, number>> = { bottom_slab: 0x0f, top_slab: 0xf0 };

/** What a state does to light, if it is of a mod's block. */
export function contentLightOf(state: BlockState): LightProperties | undefined {
  const facts = Block.get(state.block)?.factsOf(state);
  if (!facts) return undefined;
  const { shape, luminance } = facts;
  return { luminance, opacity: shape === 'cube' ? 15 : 0, solidOctants: SOLID_OCTANTS[shape] };
}
