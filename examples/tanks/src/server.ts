import { AttachmentTarget } from '@twillmc/attachments';
import { BlockPos } from '@twillmc/core';
import {
  ArgumentTypes,
  BlockState,
  CommandError,
  CommandManager,
  ItemStack,
  type ServerCommandSource,
  type ServerPlayerEntity,
  UseBlockCallback,
} from '@twillmc/game';
import { FluidConstants, FluidStorage, FluidStorageUtil, FluidVariant } from '@twillmc/transfer';
import { CAPACITY, CONTENTS, TANK, TANK_BLOCK } from './common.js';
import { nearbyTanks } from './nearby-tanks.js';
import { loadContents, storageOf } from './tank-storage.js';

function fail(message: string): never {
  throw new CommandError(message);
}

function playerOf(source: ServerCommandSource): ServerPlayerEntity {
  return source.player ?? fail('Only a player can do that');
}

/** Lets other mods find tanks, and players fill and drain them. */
export default function initialize(): void {
  FluidStorage.SIDED.registerForBlockEntity((tank) => (tank.world.isClient ? undefined : storageOf(tank)), TANK);
  CONTENTS.changed.register(loadContents);

  UseBlockCallback.EVENT.register((player, world, hand, { blockPos }) => {
    const tank = world.getBlockEntity(blockPos);
    if (tank?.type !== TANK) return 'pass';
    const hasMoved = FluidStorageUtil.interactWithFluidStorage(storageOf(tank), player, hand);
    return hasMoved ? 'success' : 'pass';
  });

  CommandManager.register('tanks kit', {
    description: 'Places a tank beside you, and gives you buckets and more tanks',
    permissionLevel: 2,
    executes(_, source) {
      const player = playerOf(source);
      let pos = BlockPos.offset(BlockPos.ofFloored(player.pos), 'south', 2);
      while (!player.world.getBlockState(pos).isAir) pos = BlockPos.offset(pos, 'up');
      const wasPlaced = player.world.setBlockState(pos, BlockState.of(TANK_BLOCK));
      if (!wasPlaced) fail('There is no room for a tank here');
      player.giveItemStack(ItemStack.of('minecraft:water_bucket'));
      player.giveItemStack(ItemStack.of('minecraft:lava_bucket'));
      player.giveItemStack(ItemStack.of(TANK_BLOCK, 4));
      source.sendFeedback(`There is a tank at ${BlockPos.key(pos)}. Use a bucket on it`);
    },
  });

  CommandManager.register('tanks set', {
    description: 'Places a tank that holds some buckets of a fluid',
    permissionLevel: 2,
    args: {
      position: ArgumentTypes.blockPos(),
      fluid: ArgumentTypes.identifier(),
      buckets: ArgumentTypes.integer(0, CAPACITY / FluidConstants.BUCKET),
    },
    executes({ position, fluid, buckets }, { player, server }) {
      const world = player?.world ?? server.overworld;
      world.setBlockState(position, BlockState.of(TANK_BLOCK));
      const tank = world.getBlockEntity(position) ?? fail('That position is not loaded');
      const contents = { variant: FluidVariant.of(fluid), amount: buckets * FluidConstants.BUCKET };
      const isEmpty = buckets === 0 || contents.variant.isBlank;
      AttachmentTarget.of(tank).setAttached(CONTENTS, isEmpty ? undefined : contents);
    },
  });

  CommandManager.register('tanks use', {
    description: 'Uses the bucket or bottle in your hand on the nearest tank',
    executes(_, source) {
      const player = playerOf(source);
      const { pos } = nearbyTanks(player)[0] ?? fail('There is no tank near you');
      // Going through the event lets a mod that protects land refuse it, as it would a click.
      const result = UseBlockCallback.EVENT.invoker()(player, player.world, 'main_hand', { blockPos: pos, side: 'up' });
      if (result === 'pass') fail('Nothing moved. Hold a bucket or bottle that the tank can fill, or has room for');
    },
  });
}
