import { AttachmentRegistry, AttachmentSyncPredicate, AttachmentTarget } from '@twillmc/attachments';
import { Nbt, PacketCodecs } from '@twillmc/codec';
import { BlockState } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { asMod, temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { z } from 'zod';

const { of } = AttachmentTarget;

test('a load over the live objects of a server reaches their clients and their save', async () => {
  const cargo = asMod('ferry', () =>
    AttachmentRegistry.builder<string>()
      .persistent(z.string())
      .syncWith(PacketCodecs.STRING, AttachmentSyncPredicate.all())
      .buildAndRegister('ferry:cargo'),
  );
  await using server = await startServer({ dir: temporaryFolder() });
  const pos = server.game.overworld.spawnPos;
  const holdersOf = (world, self) => {
    const chest = world.getBlockEntity(pos);
    return [[...world.entities.values()].find(({ type }) => type === 'minecraft:cow'), chest, chest.chunk, world, self];
  };
  const seenBy = (self) => holdersOf(self.world, self).map((holder) => of(holder).getAttached(cargo));
  const alex = await server.connect('Alex');
  const { world } = alex.serverPlayer;
  world.setBlockState(pos, BlockState.of('minecraft:chest'));
  world.spawnEntity('minecraft:cow', pos);
  const holders = holdersOf(world, alex.serverPlayer);
  for (const holder of holders) of(holder).setAttached(cargo, 'salt');
  await server.tick(2);
  await server.game.flush();
  expect(seenBy(alex.clientPlayer)).toEqual(Array(5).fill('salt'));

  const wool = Nbt.compound({ 'fabric:attachments': Nbt.compound({ 'ferry:cargo': Nbt.string('wool') }) });
  for (const holder of holders) of(holder).readNbt(wool);
  await server.tick();
  expect(seenBy(alex.clientPlayer)).toEqual(Array(5).fill('wool'));
  await server.restart();
  expect(seenBy((await server.connect('Alex')).serverPlayer)).toEqual(Array(5).fill('wool'));
});
