import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { MemoryStore } from '@twillmc/attachments/host';
import { FileStore } from '@twillmc/attachments/node';
import { ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { describeStoreConformance } from '@twillmc/sandbox/conformance';
import { temporaryFolder, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { z } from 'zod';

describeStoreConformance('files', async () => {
  const folder = temporaryFolder();
  return () => FileStore.open(folder, { minecraftVersion: '1.21.4' });
});

describeStoreConformance('memory', async () => {
  const store = new MemoryStore();
  return async () => store;
});

test.each([
  { kind: 'player', uuid: '../../outside' },
  { kind: 'world', world: 'demo:../../outside' },
  { kind: 'chunk', world: '..:outside', pos: { x: 0, z: 0 } },
])('the key of a $kind cannot lead out of the folder', async (key) => {
  const store = await FileStore.open(temporaryFolder(), { minecraftVersion: '1.21.4' });
  await expect(store.open(key).finally(() => store.close())).rejects.toThrow(twillError('INVALID_PATH'));
});

test('a shared store takes over the attachments that a player had, and leaves the inventory to each server', async () => {
  const count = AttachmentRegistry.createPersistent('demo:count', z.int32());
  const [store, playerStore] = [new MemoryStore(), new MemoryStore()];
  const visit = async (options) => {
    await using server = await startServer(options);
    const { serverPlayer } = await server.connect('Alex');
    AttachmentTarget.of(serverPlayer).modifyAttached(count, (visits = 0) => visits + 1);
    serverPlayer.giveItemStack(ItemStack.of('minecraft:apple'));
    return [AttachmentTarget.of(serverPlayer).getAttached(count), serverPlayer.inventory.getStack(0).count];
  };
  expect(await visit({ store })).toEqual([1, 1]);
  expect(await visit({ store, playerStore })).toEqual([2, 2]);
  expect(await visit({ playerStore })).toEqual([3, 1]);
  expect(await visit({ store, playerStore })).toEqual([4, 3]);
});
