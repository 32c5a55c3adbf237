import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { Nbt } from '@twillmc/codec';
import { SandboxServer } from '@twillmc/sandbox';
import { asMod, collectProblems, temporaryFolder, twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { gameChunk, section, tags, writeLevel, writeRegion } from '../../server/test/support/game-files.js';
import { readJsonText } from './strict-client/text.js';
import { block, componentsOf, enter, itemName } from './strict-support.js';
import { serve } from './support.js';

const CHEST = { x: 82, y: 65, z: 84 };
const SIGN = { x: 83, y: 65, z: 84 };
const FURNACE = { x: 84, y: 65, z: 84 };

/** A world of 1.19.4 whose spawn point is in chunk 5, 5. The chunk east of that is damaged. */
function ownWorld() {
  const dir = temporaryFolder();
  const world = join(dir, 'world');
  const special = {
    322: 'chest[facing=north,type=single,waterlogged=false]',
    323: 'oak_sign[rotation=0]',
    324: 'furnace',
  };
  const biomeAt = (cell: number) => (cell & 3 ? 'minecraft:desert' : 'demo:absent');
  const sections = [section(4, (cell) => special[cell] ?? (cell < 256 ? 'sandstone' : 'air'), biomeAt)];
  const bow = { Slot: Nbt.byte(1), id: 'minecraft:bow', Count: Nbt.byte(1), tag: { Damage: 9 } };
  const block_entities = [
    { id: 'minecraft:chest', ...CHEST, Items: [bow], 'fabric:attachments': { 'own:charge': 7 } },
    { id: 'minecraft:sign', ...SIGN, Text1: '{"text":"Home"}', Text2: '""', Text3: '""', Text4: '""' },
    { id: 'minecraft:furnace', ...FURNACE, BurnTime: Nbt.short(3) },
  ];
  const entity = (id: string, number: number, others: object) => ({
    id: `minecraft:${id}`,
    UUID: Nbt.intArray([1, 2, 3, number]),
    Pos: [85.5, 65, 85.5].map(Nbt.double),
    ...others,
  });
  const tile = { TileX: 85, TileY: 65, TileZ: 85 };
  const Entities = [
    entity('item_frame', 1, { ...tile, Facing: Nbt.byte(1), Item: { id: 'minecraft:clock', Count: Nbt.byte(1) } }),
    entity('painting', 2, { ...tile, facing: Nbt.byte(1), variant: 'minecraft:wasteland' }),
    entity('cow', 3, { CustomName: '{"text":"Bess"}' }),
  ];
  const files = [
    writeLevel(world, { DataVersion: 3337, SpawnX: 85, SpawnY: 20, SpawnZ: 85 }),
    writeRegion(join(world, 'entities'), [[5, 5, tags({ DataVersion: 3337, Entities })]]),
    writeRegion(join(world, 'region'), [
      [5, 5, gameChunk(5, 5, { DataVersion: 3337, sections, block_entities })],
      [6, 5, Buffer.of(2, 1, 2, 3)],
      [4, 5, gameChunk(4, 5)],
    ]),
  ];
  const contents = () => files.map((file) => readFileSync(file, 'base64'));
  const hasOwnFile = (x: number) => existsSync(join(world, `twill/dimensions/minecraft/overworld/c.${x}.5.dat`));
  return { dir, contents, hasOwnFile };
}

test("a world of the game is played in, and the game's files stay as they are", async () => {
  const CHARGE = asMod('own', () =>
    AttachmentRegistry.builder<number>().persistent(z.int32()).buildAndRegister('own:charge'),
  );
  const { dir, contents, hasOwnFile } = ownWorld();
  const before = contents();
  const problems = collectProblems();

  // The second time, the chunk comes from Twill's own file.
  for (const floor of ['sandstone', 'gold_block']) {
    const server = await serve({ dir });
    const { overworld } = server.game;
    const { client, player } = await enter(server);
    const { play } = client;
    const spot = { x: 88, y: 64, z: 88 };
    expect([play.pos, play.blockAt(spot)]).toEqual([{ x: 85.5, y: 65, z: 85.5 }, floor]);
    expect([play.biomeAt(spot), play.biomeAt({ ...spot, x: 80 })]).toEqual(['desert', 'plains']);
    expect(readJsonText(play.chunkAt(SIGN).blockEntityAt(SIGN).front_text.messages[0])).toBe('Home');
    expect(AttachmentTarget.of(overworld.getBlockEntity(CHEST)).getAttached(CHARGE)).toBe(7);

    const { items } = await client.expecting(
      'window_items',
      () => client.useBlock(CHEST),
      ({ windowId }) => windowId > 0,
    );
    expect([itemName(items[1]), componentsOf(items[1]).damage]).toEqual(['bow', 9]);
    const shown = Object.fromEntries([...play.entities.values()].map(({ kind, data }) => [kind.name, data]));
    expect([itemName(shown.item_frame.item), shown.cow.custom_name]).toEqual(['clock', { text: 'Bess' }]);
    expect(client.registries.names('painting_variant')[shown.painting.painting_variant.id]).toBe('wasteland');

    await client.until(() => play.chunks.size === 8);
    expect(play.chunkAt({ x: 96, z: 80 })).toBeUndefined();
    // What is in a frame is no dropped item.
    const joined = server.game.ticks;
    await expect.poll(() => server.game.ticks - joined).toBeGreaterThan(1);
    expect(player.inventory.getStack(0).isEmpty).toBe(true);
    overworld.setBlockState(spot, block('gold_block'));
    await server.game.stop();
  }
  const damage = { code: 'LOAD_FAILED', message: expect.stringMatching(/^Chunk 6, 5 .* damaged in .*r\.0\.0\.mca/) };
  expect(problems).toMatchObject([damage, damage]);
  expect([4, 5, 6].map(hasOwnFile)).toEqual([false, true, false]);
  expect(contents()).toEqual(before);
});

test('the sandbox reads it too', async () => {
  collectProblems();
  const { game } = await SandboxServer.start({ dir: ownWorld().dir, viewDistance: 1, manualTicks: true });
  onTestFinished(() => game.stop());
  expect(game.overworld.spawnPos).toEqual({ x: 85, y: 65, z: 85 });
  expect(game.overworld.getBlockEntity(CHEST).inventory.getStack(1).item).toBe('minecraft:bow');
});

test('a world of another version stops the start before anything is written', async () => {
  const dir = temporaryFolder();
  writeLevel(join(dir, 'world'), { DataVersion: 4671, Version: { Name: '1.21.11' } });
  await expect(serve({ dir })).rejects.toThrow(twillError('UNSUPPORTED_FORMAT', 'Minecraft 1.21.11'));
  expect(existsSync(join(dir, 'world/twill-generation.json'))).toBe(false);

  // Run in the world itself, and not in the folder above.
  const problems = collectProblems();
  await serve({ dir: join(dir, 'world') });
  expect(problems).toMatchObject([{ message: expect.stringContaining('holds it under the name "world"') }]);
});
