import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { compare, printTarget } from '@twillmc/benchmarks';
import { Block } from '@twillmc/content';
import { BlockPos } from '@twillmc/core';
import type { BlockEntity } from '@twillmc/game';
import { BlockApiCache } from '@twillmc/lookup';
import { SandboxServer } from '@twillmc/sandbox';
import { EnergyStorage, EnergyStorageUtil, SimpleEnergyStorage } from '@twillmc/transfer';
import { z } from 'zod';

const [SIDE, AMOUNT] = [100, 8];
const ENERGY = AttachmentRegistry.createPersistent('demo:energy', z.int32());
const storages = new WeakMap<BlockEntity, SimpleEnergyStorage>();
let moved = 0;
let savesAmounts = false;

function storageOf(machine: BlockEntity): SimpleEnergyStorage {
  let storage = storages.get(machine);
  if (!storage) {
    const saved = AttachmentTarget.of(machine);
    storage = new SimpleEnergyStorage({
      capacity: 1000,
      onFinalCommit: ({ amount }) => (savesAmounts ? saved.setAttached(ENERGY, amount) : machine.markDirty()),
    });
    storage.amount = 500;
    storages.set(machine, storage);
  }
  return storage;
}

// Each finds the next of its row through the lookup, and gives it energy in a transaction.
const MACHINE = Block.register('demo:machine', {
  blockEntity: {
    getTicker({ world, pos, blockEntity }) {
      const own = storageOf(blockEntity as BlockEntity);
      const next = BlockApiCache.create(EnergyStorage.SIDED, world, { ...pos, x: (pos.x + 1) % SIDE });
      return () => {
        moved += EnergyStorageUtil.move(own, next.find('west'), AMOUNT);
      };
    },
  },
});
EnergyStorage.SIDED.registerForBlockEntity(storageOf, MACHINE.blockEntityType);

const { game } = await SandboxServer.start({ manualTicks: true, viewDistance: 1 });
const tick = () => (game as unknown as { tick(): void }).tick();
for (let i = 0; i < SIDE * SIDE; i++) {
  const pos = BlockPos.of(i % SIDE, 64, Math.floor(i / SIDE));
  if (!game.overworld.isPosLoaded(pos)) await game.overworld.forceChunk({ x: pos.x >> 4, z: pos.z >> 4 });
  game.overworld.setBlockState(pos, MACHINE.defaultState);
}
const firstTick = game.ticks;
const ticking = (saving: boolean) => () => {
  savesAmounts = saving;
  tick();
};
const times = compare('A tick of the server, with 10,000 machines that each move energy', {
  'and are marked dirty': ticking(false),
  'and set a saved attachment at both ends': ticking(true),
});
if (moved !== (game.ticks - firstTick) * SIDE * SIDE * AMOUNT) throw new Error('Not every machine has moved energy');
for (const [name, time] of Object.entries(times)) printTarget(`ms if they move ${name}`, time / 1e6, { atMost: 10 });
await game.stop();
