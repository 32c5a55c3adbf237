import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { BlockPos } from '@twillmc/core';
import {
  ActionBar,
  BlockState,
  ItemStack,
  PlayerBlockBreakEvents,
  PlayerBlockPlaceEvents,
  type ServerPlayerEntity,
  ServerPlayerEvents,
  type ServerWorld,
  UseBlockCallback,
} from '@twillmc/game';
import { text } from '@twillmc/text';
import { z } from 'zod';

const CHEST = BlockState.of('minecraft:chest', { facing: 'north', type: 'single' });

const ownerSchema = z.object({ uuid: z.uuid(), name: z.string() });
type Owner = z.infer<typeof ownerSchema>;

/** Makes a chest a grave. */
const OWNER = AttachmentRegistry.builder<Owner>().persistent(ownerSchema).buildAndRegister('graves:owner');

function ownerAt(world: ServerWorld, pos: BlockPos): Owner | undefined {
  const chest = world.getBlockEntity(pos);
  return chest && AttachmentTarget.of(chest).getAttached(OWNER);
}

/** Whether a block is not somebody else's grave. A player is told if it is. */
function mayOpen(player: ServerPlayerEntity, pos: BlockPos): boolean {
  const owner = ownerAt(player.world, pos);
  if (!owner || owner.uuid === player.uuid) return true;
  ActionBar.show(player, text`<gray>Here lies ${owner.name}`);
  return false;
}

/** The first free place from a player's feet upwards. Whoever fell into the void gets one at the top of the ground. */
function freePlace({ world, blockPos: { x, y, z } }: ServerPlayerEntity): BlockPos | undefined {
  const top = world.bottomY + world.height - 1;
  const start = y < world.bottomY ? world.getTopY(x, z) : Math.min(y, top);
  for (let pos = { x, y: start, z }; pos.y <= top; pos = BlockPos.offset(pos, 'up'))
    if (world.getBlockState(pos).isAir) return pos;
  return undefined;
}

/** Moves as many of a player's items as fit into a new grave. Gives its place, or `undefined` if there is no room. */
function digGrave(player: ServerPlayerEntity): BlockPos | undefined {
  const { world, inventory, uuid, name } = player;
  const pos = freePlace(player);
  if (!pos) return undefined;
  world.setBlockState(pos, CHEST);
  const chest = world.getBlockEntity(pos);
  if (!chest?.inventory) return undefined;
  AttachmentTarget.of(chest).setAttached(OWNER, { uuid, name });
  let filled = 0;
  for (let slot = 0; slot < inventory.size && filled < chest.inventory.size; slot++) {
    if (inventory.getStack(slot).isEmpty) continue;
    chest.inventory.setStack(filled, inventory.getStack(slot));
    filled++;
    inventory.setStack(slot, ItemStack.EMPTY);
  }
  return pos;
}

/** Buries the items of those who die, and guards the graves. */
export default function initialize(): void {
  ServerPlayerEvents.AFTER_DEATH.register((player) => {
    while ([...player.inventory].some((stack) => !stack.isEmpty)) {
      const pos = digGrave(player);
      if (!pos) return;
      player.sendMessage(text`<gray>Your grave is at <white>${pos.x} ${pos.y} ${pos.z}`);
    }
  });

  // Ahead of other mods, such as a backpack that would empty the chest.
  UseBlockCallback.EVENT.addPhaseOrdering('graves:guard', 'fabric:default');
  UseBlockCallback.EVENT.register('graves:guard', (player, _world, _hand, { blockPos }) =>
    mayOpen(player, blockPos) ? 'pass' : 'fail',
  );
  // A chest beside it would join it, and open it to anybody.
  PlayerBlockPlaceEvents.BEFORE.register((world, _player, pos) => !ownerAt(world, pos));

  PlayerBlockBreakEvents.BEFORE.register((world, player, pos) => {
    if (!ownerAt(world, pos)) return true;
    // The chest spills what it holds, but is no item itself.
    if (mayOpen(player, pos)) world.breakBlock(pos, false);
    return false;
  });
}
