import { AttachmentTarget } from '@twillmc/attachments';
import {
  CommandError,
  CommandManager,
  ItemStack,
  type ServerCommandSource,
  type ServerPlayerEntity,
  ServerTickEvents,
  UseBlockCallback,
  UseItemCallback,
} from '@twillmc/game';
import {
  ContainerItemContext,
  ItemInventoryStorage,
  ItemStorage,
  type ItemVariant,
  PlayerInventoryStorage,
  type Storage,
  StorageUtil,
} from '@twillmc/transfer';
import { BACKPACK, isBackpack, SLOTS, WEARING, wornSlot } from './common.js';

const EVERYTHING = Number.MAX_SAFE_INTEGER;

function fail(message: string): never {
  throw new CommandError(message);
}

function playerOf(source: ServerCommandSource): ServerPlayerEntity {
  return source.player ?? fail('Only a player can do that');
}

function storageIn(player: ServerPlayerEntity, slot: number): Storage<ItemVariant> | undefined {
  const slotStorage = PlayerInventoryStorage.of(player).getSlot(slot);
  return ContainerItemContext.ofPlayerSlot(player, slotStorage).find(ItemStorage.ITEM);
}

function wornBackpack(player: ServerPlayerEntity): Storage<ItemVariant> | undefined {
  const slot = wornSlot(player.inventory) ?? fail('You have no backpack');
  return storageIn(player, slot);
}

/** Gives backpacks their inventory, and players ways to fill and empty them. */
export default function initialize(): void {
  const shape = { size: SLOTS, canInsert: (item: ItemVariant) => !isBackpack(item) };
  // A fallback, because other mods may want leather as a carrier too.
  ItemStorage.ITEM.registerFallback((stack, context) =>
    isBackpack(stack) ? new ItemInventoryStorage(context, shape) : undefined,
  );

  ServerTickEvents.END_SERVER_TICK.register((server) => {
    for (const player of server.players) {
      const data = AttachmentTarget.of(player);
      if (wornSlot(player.inventory) === undefined) data.removeAttached(WEARING);
      else data.setAttached(WEARING, true);
    }
  });

  // Used on a container, a backpack empties into it. An empty one takes what is there.
  UseBlockCallback.EVENT.register((player, world, hand, { blockPos, side }) => {
    if (!isBackpack(player.getStackInHand(hand)) || player.gameMode === 'spectator') return 'pass';
    const container = ItemStorage.SIDED.find(world, blockPos, side);
    if (!container) return 'pass';
    const backpack = storageIn(player, player.inventory.getHandSlot(hand));
    if (StorageUtil.findStoredResource(backpack)) StorageUtil.move(backpack, container, undefined, EVERYTHING);
    else StorageUtil.move(container, backpack, undefined, EVERYTHING);
    return 'success';
  });

  UseItemCallback.EVENT.register((player, _world, hand) => {
    if (!isBackpack(player.getStackInHand(hand)) || player.gameMode === 'spectator') return 'pass';
    const backpack = storageIn(player, player.inventory.getHandSlot(hand));
    StorageUtil.move(backpack, PlayerInventoryStorage.of(player), undefined, EVERYTHING);
    return 'success';
  });

  CommandManager.register('backpack kit', {
    description: 'Gives you a backpack, and apples to put in it',
    permissionLevel: 2,
    executes(_, source) {
      for (const stack of [ItemStack.of('minecraft:apple', 12), BACKPACK]) playerOf(source).giveItemStack(stack);
    },
  });

  CommandManager.register('backpack pack', {
    description: 'Puts what you hold into your backpack',
    executes(_, source) {
      const player = playerOf(source);
      const hand = PlayerInventoryStorage.of(player).getHandSlot('main_hand');
      if (hand.isResourceBlank) fail('Hold what you want to pack');
      const moved = StorageUtil.move(hand, wornBackpack(player), undefined, EVERYTHING);
      if (moved > 0) return;
      fail(isBackpack(hand.resource) ? 'A backpack does not go in a backpack' : 'Your backpack is full');
    },
  });

  CommandManager.register('backpack unpack', {
    description: 'Empties your backpack into your inventory, as far as there is room',
    executes(_, source) {
      const player = playerOf(source);
      const moved = StorageUtil.move(wornBackpack(player), PlayerInventoryStorage.of(player), undefined, EVERYTHING);
      if (moved === 0) fail('Your backpack is empty, or your inventory is full');
    },
  });
}
