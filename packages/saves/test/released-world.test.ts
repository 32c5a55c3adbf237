import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { decodeNbt, Nbt } from '@twillmc/codec';
import { CONTENTS } from '@twillmc/example-tanks';
import { DataComponentTypes } from '@twillmc/game';
import { offlineUuid } from '@twillmc/game/node';
import { startServer } from '@twillmc/sandbox';
import { MemoryStore } from '@twillmc/saves';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { temporaryFolder } from '@twillmc/test-support/test';
import { ItemInventoryStorage } from '@twillmc/transfer';
import { expect, test } from 'vitest';
import { z } from 'zod';

// Written on flying-squid by commit 84be12c, with the examples backpack, tanks and thirst.
const FIXTURE = new URL('fixtures/world-84be12c', import.meta.url);
const TANK_CHUNK = join('twill/dimensions/minecraft/overworld/c.0.0.dat');
const NOTE = AttachmentRegistry.createPersistent('fixture:note', z.string());
const mods = ['backpack', 'tanks', 'thirst'].map((name) => new URL(`../../../examples/${name}`, import.meta.url));

function recordsIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.dat'));
  return Object.fromEntries(names.map((name) => [name, decodeNbt(gunzipSync(readFileSync(join(folder, name))))]));
}

test.each(SERVER_HOSTS)(
  'a world of the first release opens whole on $name, and saving it loses no tag',
  async (host) => {
    const dir = temporaryFolder();
    cpSync(FIXTURE, join(dir, 'world'), { recursive: true });
    const before = recordsIn(join(dir, 'world'));
    const server = await startServer({ host, dir, mods, viewDistance: 1 });
    const { game } = server;
    const [overworld, nether] = game.worlds;
    const player = (await server.connect('Alex')).serverPlayer;
    const { inventory } = player;
    const chest = overworld.getBlockEntity({ x: 2, y: 64, z: 1 });
    const [pig, item] = ['pig', 'item'].map((name) =>
      [...overworld.entities.values()].find(({ type }) => type === `minecraft:${name}`),
    );

    const holders = { server: game, overworld, nether, player, pig, chunk: chest.chunk, chest };
    expect(Object.values(holders).map((holder) => AttachmentTarget.of(holder).getAttached(NOTE))).toEqual(
      Object.keys(holders),
    );
    expect([player.world, player.pos, inventory.selectedSlot]).toEqual([nether, { x: 8.5, y: 64, z: 8.5 }, 4]);
    expect([inventory.getStack(39), inventory.getStack(40), inventory.cursor.getStack(0)].map(String)).toEqual([
      '1 minecraft:iron_helmet',
      '3 demo:gem',
      '2 minecraft:egg',
    ]);
    expect(inventory.getStack(1).get(ItemInventoryStorage.CONTENTS).map(String)).toEqual(['12 minecraft:apple']);
    expect(chest.inventory.getStack(26).get(DataComponentTypes.CUSTOM_NAME)).toBe('Hoard 😀');
    expect(AttachmentTarget.of(overworld.getBlockEntity({ x: 4, y: 64, z: 1 })).getAttached(CONTENTS).amount).toBe(
      243_000,
    );
    expect(overworld.getBlockState({ x: 4, y: 64, z: 1 }).block).toBe('tanks:tank');
    expect([`${item.stack}`, item.thrower]).toEqual(['5 minecraft:apple', player.uuid]);
    expect(nether.getBlockState({ x: 9, y: 70, z: 9 }).properties).toMatchObject({ facing: 'east', half: 'top' });

    for (const holder of [...Object.values(holders), player.world.getChunk({ x: 0, z: 0 })]) holder.markDirty();
    await server.close();
    // The tank's glass has become the mod's own block, which is one more in the palette of its chunk.
    const after = recordsIn(join(dir, 'world'));
    const [blocks, blocksBefore] = [after, before].map((records) => records[TANK_CHUNK].value['twill:blocks'].value);
    expect(blocks.palette.value.pop().value).toBe('tanks:tank');
    const glass = blocks.palette.value.findIndex(({ value }) => value === 'minecraft:white_stained_glass');
    for (const { value: section } of blocks.sections.value) {
      const isTank = (entry, index) => index % 2 === 1 && entry === blocksBefore.palette.value.length;
      section.runs.value.set(section.runs.value.map((entry, index) => (isTank(entry, index) ? glass : entry)));
    }
    expect(after).toMatchObject(before);
  },
);

test("a player whom the game saved before 1.20.5 keeps their items' tags", async () => {
  const store = new MemoryStore();
  const tag = Nbt.compound({ display: Nbt.compound({ Name: Nbt.string('"Ticket"') }), ferry: Nbt.int(3) });
  const paper = Nbt.compound({ Slot: Nbt.byte(0), id: Nbt.string('minecraft:paper'), Count: Nbt.byte(5), tag });
  const handle = await store.open({ kind: 'player', uuid: offlineUuid('Alex') });
  await handle.write(Nbt.compound({ DataVersion: Nbt.int(3700), Inventory: Nbt.list([paper]) }));
  await handle.release();
  await using server = await startServer({ store });
  await server.connect('Alex');
  await server.restart();
  expect(`${(await server.connect('Alex')).serverPlayer.inventory.getStack(0)}`).toMatch(
    /^5 minecraft:paper.*"minecraft:custom_data":\{ferry:3\}.*"minecraft:custom_name":.*Ticket/,
  );
});
