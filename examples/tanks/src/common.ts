import { AttachmentRegistry, AttachmentSyncPredicate } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { Block } from '@twillmc/content';
import { FluidConstants, FluidVariant } from '@twillmc/transfer';
import { z } from 'zod';

const BLOCK = Block.register('tanks:tank', {
  name: 'Tank',
  shape: 'cutout',
  hardness: 0.3,
  drops: 'self',
  fallback: 'minecraft:white_stained_glass',
  // Worlds that an earlier version of the mod has saved have their tanks in glass.
  blockEntity: { formerBlocks: ['minecraft:white_stained_glass'] },
});

/** The id of the block, and of its item. */
export const TANK_BLOCK = BLOCK.id;

/** The block entity of every tank. */
export const TANK = BLOCK.blockEntityType;

/** What a tank holds at most, in droplets. */
export const CAPACITY = 8 * FluidConstants.BUCKET;

const Contents = z.object({ variant: FluidVariant.CODEC, amount: z.int().min(1) });

/** A fluid and its amount in droplets. */
export type TankContents = z.infer<typeof Contents>;

/** What is in a tank, on its block entity. An empty tank has none. Everyone who sees the tank is told. */
export const CONTENTS = AttachmentRegistry.builder<TankContents>()
  .persistent(Contents)
  .syncWith(
    PacketCodecs.object({ variant: FluidVariant.PACKET_CODEC, amount: PacketCodecs.VAR_LONG.xmap(Number, BigInt) }),
    AttachmentSyncPredicate.all(),
  )
  .buildAndRegister('tanks:contents');

const COLORS: Readonly<Record<string, number>> = { 'minecraft:water': 0x3f76e4, 'minecraft:lava': 0xff6a00 };

/** The colour to show a fluid in, as `0xRRGGBB`. Those of other mods are amber. */
export function colorOf({ fluid }: FluidVariant): number {
  return COLORS[fluid] ?? 0xf0b429;
}
