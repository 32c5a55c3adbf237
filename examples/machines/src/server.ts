import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { type Chunk, CommandManager, ItemStack, ServerChunkEvents, type ServerWorld } from '@twillmc/game';
import { CombinedStorage, EnergyStorage, FilteringStorage, InventoryStorage, ItemStorage } from '@twillmc/transfer';
import { z } from 'zod';
import { cableEnergy } from './cable.js';
import { CABLE, CRUSHER, GENERATOR, TIN_ORE } from './common.js';
import { crusherEnergy, INPUT, OUTPUT } from './crusher.js';
import { generatorEnergy } from './generator.js';

const HAS_ORE = AttachmentRegistry.createPersistent('machines:has_ore', z.boolean());
const ORE_TRIES = 48;

/** Scatters ore through the stone of a chunk that has had none. */
function addOre(world: ServerWorld, chunk: Chunk<ServerWorld>): void {
  const data = AttachmentTarget.of(chunk);
  if (data.hasAttached(HAS_ORE)) return;
  const random = (limit: number): number => Math.floor(Math.random() * limit);
  for (let i = 0; i < ORE_TRIES; i++) {
    const pos = { x: chunk.pos.x * 16 + random(16), y: random(48), z: chunk.pos.z * 16 + random(16) };
    if (!world.getBlockState(pos).isOf('minecraft:stone')) continue;
    world.setBlockState(pos, TIN_ORE.defaultState);
    data.setAttached(HAS_ORE, true);
  }
}

/** Puts the ore into the world, and lets other mods' cables and pipes find the machines. */
export default function initialize(): void {
  ServerChunkEvents.CHUNK_LOAD.register(addOre);
  EnergyStorage.SIDED.registerForBlockEntity(generatorEnergy, GENERATOR.blockEntityType);
  EnergyStorage.SIDED.registerForBlockEntity(cableEnergy, CABLE.blockEntityType);
  EnergyStorage.SIDED.registerForBlockEntity(crusherEnergy, CRUSHER.blockEntityType);
  ItemStorage.SIDED.registerForBlockEntity(({ inventory }) => {
    const slots = inventory && InventoryStorage.of(inventory);
    return slots && new CombinedStorage([FilteringStorage.insertOnlyOf(slots.getSlot(INPUT)), slots.getSlot(OUTPUT)]);
  }, CRUSHER.blockEntityType);

  CommandManager.register('machines kit', {
    description: 'Gives you machines, coal and ore',
    permissionLevel: 2,
    executes(_, { player }) {
      for (const { id } of [GENERATOR, CABLE, CRUSHER, TIN_ORE]) player?.giveItemStack(ItemStack.of(id, 8));
      player?.giveItemStack(ItemStack.of('minecraft:coal', 8));
    },
  });
}
