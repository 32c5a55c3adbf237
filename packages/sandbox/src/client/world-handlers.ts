import { ItemStack, PlayerInventory } from '@twillmc/game';
import { WorldHost } from '@twillmc/game/host';
import { ChunkBlocks, windowSlotOf } from '@twillmc/game/internal';
import type { Clientbound, Handlers } from '../protocol.js';
import { type OwnPlayer, RemoteChunk, RemoteEntity } from './client-objects.js';

const INVENTORY_SLOTS = new Map(
  Array.from({ length: PlayerInventory.OFF_HAND_SLOT + 1 }, (_, slot) => [windowSlotOf(slot), slot]),
);

function setSlot({ inventory, screen }: OwnPlayer, menuId: number, slot: number, stack: ItemStack): void {
  const inventorySlot = INVENTORY_SLOTS.get(slot);
  if (menuId === screen?.menuId) screen.stacks[slot] = stack;
  else if (menuId === 0 && inventorySlot !== undefined) inventory.setStack(inventorySlot, stack);
}

/** Keeps a client's copy of its player and world up to date. */
export function worldHandlers(player: OwnPlayer): Handlers<Clientbound> {
  const { world, inventory } = player;
  return {
    position: (fields) => void Object.assign(player, fields),
    died() {
      player.alive = false;
    },
    chunk: ({ pos, blocks }) => WorldHost.addChunk(new RemoteChunk(world, pos, ChunkBlocks.fromNbt(blocks))),
    forgetChunk({ pos }) {
      const chunk = world.getChunk(pos);
      if (chunk) WorldHost.removeChunk(chunk);
    },
    block({ pos, state }) {
      const previous = world.getBlockState(pos);
      world.chunkAt(pos)?.blocks.set(pos, state);
      WorldHost.blockChanged(world, pos, previous, state);
    },
    spawn: (fields) => WorldHost.addEntity(new RemoteEntity(world, fields)),
    moveEntity: (fields) => void Object.assign(world.entities.get(fields.id) ?? {}, fields),
    forgetEntity({ id }) {
      const entity = world.entities.get(id);
      if (entity) WorldHost.removeEntity(entity);
    },
    openScreen({ menuId, title }) {
      player.screen = { menuId, title, stacks: [] };
    },
    closeScreen() {
      player.screen = undefined;
    },
    slots({ menuId, stacks, cursor }) {
      for (const [slot, stack] of stacks.entries()) setSlot(player, menuId, slot, stack ?? ItemStack.EMPTY);
      inventory.cursor.setStack(0, cursor);
    },
    slot: ({ menuId, slot, stack }) => setSlot(player, menuId, slot, stack),
    selectedSlot({ slot }) {
      inventory.selectedSlot = slot;
    },
  };
}
