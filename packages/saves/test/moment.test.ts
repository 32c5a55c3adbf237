import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { BlockState, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { MemoryStore } from '@twillmc/saves';
import { expect, test } from 'vitest';
import { z } from 'zod';

test('a save that is written slowly still holds the moment at which it began', async () => {
  const LIST = AttachmentRegistry.createPersistent('demo:list', z.array(z.int32()));
  const places = Array.from({ length: 9 }, (_, i) => ({ x: (i % 3) * 16 - 16, y: 64, z: Math.floor(i / 3) * 16 - 16 }));
  const inner = new MemoryStore();
  let onWrite = () => true;
  // A store of the released shape, which gets a few records at a time.
  const store = {
    listPlayers: () => inner.listPlayers(),
    close: () => inner.close(),
    async open(key, options) {
      const handle = await inner.open(key, options);
      return { ...handle, write: async (data) => void (onWrite() && (await handle.write(data))) };
    },
  };
  await using server = await startServer({ store, viewDistance: 1 });
  const list = [1];
  const setAll = (facing, count) => {
    for (const pos of places) {
      server.game.overworld.setBlockState(pos, BlockState.of('minecraft:chest', { facing }));
      const chest = server.game.overworld.getBlockEntity(pos);
      chest.inventory.setStack(0, ItemStack.of('minecraft:apple', count));
      list[0] = count;
      AttachmentTarget.of(chest).setAttached(LIST, list);
    }
  };
  setAll('north', 1);
  onWrite = () => setAll('south', 2) ?? true;
  await server.game.flush();
  onWrite = () => false;
  await server.restart();
  const chests = places.map((pos) => server.game.overworld.getBlockEntity(pos));
  expect(
    chests.map(
      (chest) =>
        `${chest.cachedState} ${chest.inventory.getStack(0).count} ${AttachmentTarget.of(chest).getAttached(LIST)}`,
    ),
  ).toEqual(places.map(() => 'minecraft:chest[facing=north] 1 1'));
});
