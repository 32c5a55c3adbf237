import { AttachmentRegistry, AttachmentSyncPredicate, AttachmentTarget } from '@twillmc/attachments';
import { BlockAppearanceRegistry, BlockEntityRenderData } from '@twillmc/block-models';
import { PacketCodecs } from '@twillmc/codec';
import { BlockEntityType, BlockState } from '@twillmc/game';
import { z } from 'zod';

/** The vanilla block that carries a facade. */
export const FACADE_BLOCK = 'minecraft:lodestone';

/** The block entity of every facade. */
export const FACADE = BlockEntityType.register('facade:facade', { blocks: [FACADE_BLOCK] });

/** The state that a facade copies, as text. A blank one has none. */
export const LOOK = AttachmentRegistry.builder<string>()
  .persistent(z.string())
  .syncWith(PacketCodecs.STRING, AttachmentSyncPredicate.all())
  .buildAndRegister('facade:look');

/** The same as a state, in the form that is safe to read in a mesher. */
export const COPIED = BlockEntityRenderData.register(FACADE, (facade) => {
  const look = AttachmentTarget.of(facade).getAttached(LOOK);
  const state = look === undefined ? undefined : BlockState.parse(look);
  return state && canCopy(state) ? state : undefined;
});

/** Whether a facade can look like this. */
export function canCopy(state: BlockState): boolean {
  return !state.isAir && ![FACADE_BLOCK, 'minecraft:water', 'minecraft:lava'].includes(state.block);
}

/** Tells other mods, on both sides, what a facade looks like. */
export default function initialize(): void {
  BlockAppearanceRegistry.register(FACADE_BLOCK, (_, view, pos) => COPIED.get(view, pos));
}
