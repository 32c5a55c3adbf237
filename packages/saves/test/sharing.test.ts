import { copyPlayers } from '@twillmc/attachments/host';
import { ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { MemoryStore } from '@twillmc/saves';
import { twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

/** Gives Alex one of an item and a blow from Steve, and says what Alex has then. */
async function visit(options, item) {
  await using server = await startServer(options);
  const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
  const player = alex.serverPlayer;
  const { x } = player.pos;
  player.giveItemStack(ItemStack.of(`minecraft:${item}`));
  await steve.attack(player);
  await alex.moveTo({ ...player.pos, x: x + 1 });
  return [
    x,
    player.health,
    ...[...player.inventory].filter(({ isEmpty }) => !isEmpty).map(({ item }) => item.slice(10)),
  ];
}

test('a whole player takes items and health to the next server, and leaves their place and dormant items', async () => {
  const [lobby, survival, playerStore] = [new MemoryStore(), new MemoryStore(), new MemoryStore()];
  const shared = { playerStore, share: 'player' };
  await visit({ store: lobby }, 'apple');
  await visit({ store: survival }, 'stick');
  expect(await visit({ store: lobby, ...shared }, 'egg')).toEqual([1.5, 18, 'apple', 'egg']);
  expect(await visit({ store: survival, ...shared }, 'coal')).toEqual([1.5, 17, 'apple', 'egg', 'coal']);
  // What went to the shared store has left the lobby's files. What never did is still in the other's.
  expect(await visit({ store: survival }, 'bone')).toEqual([2.5, 18, 'stick', 'bone']);
  await copyPlayers(playerStore, lobby);
  expect(await visit({ store: lobby }, 'bone')).toEqual([2.5, 16, 'apple', 'egg', 'coal', 'bone']);
  expect(await visit({ store: lobby }, 'clock')).toEqual([3.5, 15, 'apple', 'egg', 'coal', 'bone', 'clock']);
});

test('sharing the whole player needs a store, and a known word', async () => {
  await expect(startServer({ share: 'player' })).rejects.toThrow(twillError('INVALID_ARGUMENT', 'needs a store'));
  await expect(startServer({ share: 'all' })).rejects.toThrow(twillError('INVALID_ARGUMENT', 'not all'));
});
