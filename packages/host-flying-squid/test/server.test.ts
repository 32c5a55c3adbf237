import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BlockState, ItemStack, ServerBlockEvents } from '@twillmc/game';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { defineMod, ModLoader } from '@twillmc/loader';
import { SandboxServer } from '@twillmc/sandbox';
import { TwillProcess } from '@twillmc/test-support/dev-server';
import { collectGarbage, temporaryFolder, twillError } from '@twillmc/test-support/test';
import { Vec3 } from 'vec3';
import { expect, test } from 'vitest';
import { join, play, serve } from './support.js';

const POS = { x: 3, y: 20, z: 3 };

/** What a crash at this moment would leave. */
function snapshot(dir: string): string {
  const copy = temporaryFolder();
  cpSync(dir, copy, { recursive: true, filter: (file) => !/lock|\.tmp/.test(file.slice(dir.length)) });
  return copy;
}

test.each([
  ['by flush', (game) => game.flush()],
  [
    'by itself',
    (_, dir) =>
      expect
        .poll(() => readdirSync(dir, { recursive: true }).filter((file) => /\b0\.0\.\w+$/.test(file)))
        .toHaveLength(1),
  ],
])('a block is saved together with its items, %s', async (_, saved) => {
  const dir = temporaryFolder();
  const { game } = await serve({ dir });
  game.overworld.setBlockState(POS, BlockState.of('minecraft:barrel'));
  game.overworld.getBlockEntity(POS).inventory.setStack(0, ItemStack.of('minecraft:apple', 3));
  await saved(game, dir);
  const after = await serve({ dir: snapshot(dir) });
  expect(`${after.game.overworld.getBlockEntity(POS).inventory.getStack(0)}`).toBe('3 minecraft:apple');
});

test('a world keeps its generator and seed, and players appear on its surface', async () => {
  const dir = temporaryFolder();
  const look = async (generation) => {
    const { game } = await serve({ dir, generation });
    const { spawnPos } = game.overworld;
    const blocks = Array.from(
      { length: 2000 },
      (_, i) => `${game.overworld.getBlockState({ x: (i % 25) - 12, y: Math.floor(i / 25), z: 5 })}`,
    );
    const isAir = [-1, 1].map((up) => game.overworld.getBlockState({ ...spawnPos, y: spawnPos.y + up }).isAir);
    await game.stop();
    return { blocks, isAir };
  };
  const first = await look({ name: 'diamond_square', seed: -7 });
  expect([first.isAir, first.blocks.includes('minecraft:stone')]).toEqual([[false, true], true]);
  expect(await look({ name: 'superflat' })).toEqual(first);
  writeFileSync(joinPath(dir, 'world/twill-generation.json'), '{"name":"node:fs"}');
  await expect(serve({ dir })).rejects.toThrow(twillError('INVALID_VALUE', 'twill-generation.json'));
});

test("a sandbox's block that the game lacks looks like stone, and stays saved", async () => {
  const dir = temporaryFolder();
  const sandbox = await SandboxServer.start({ dir });
  sandbox.game.overworld.setBlockState(POS, BlockState.of('demo:ore'));
  await sandbox.game.stop();
  const { game, squid } = await serve({ dir });
  expect((await squid.overworld.getBlock(new Vec3(3, 20, 3))).name).toBe('stone');
  game.overworld.setBlockState({ ...POS, x: 4 }, BlockState.of('minecraft:dirt'));
  await game.stop();
  expect((await serve({ dir })).game.overworld.getBlockState(POS).block).toBe('demo:ore');
});

test("a plugin of flying-squid's works on the same world, players and commands as the mods", async () => {
  const changes: string[] = [];
  const main = () => ServerBlockEvents.BLOCK_CHANGED.register((_world, _pos, _from, to) => changes.push(to.block));
  const [one, other] = [await serve({ mods: [defineMod({ id: 'demo', entrypoints: { main } })] }), await serve()];
  one.squid.addPlugin('demo', {
    server: (squid) =>
      squid.commands.add({
        base: 'Gold',
        async action(_, { player }) {
          await player.world.setBlockType(new Vec3(3, 20, 3), squid.registry.blocksByName.gold_block.id);
          player.inventory.updateSlot(36, {
            type: squid.registry.itemsByName.apple.id,
            count: 2,
            components: [],
            removedComponents: [],
          });
        },
      }),
    player: (player) => player.on('dug_cancel', (_, cancel) => cancel()),
  });
  const [alex, steve] = [await join(one.port, 'Alex'), await join(other.port, 'Steve')];
  const refused = steve.awaitMessage('Unknown command: /gold');
  alex._client.write('block_dig', { status: 0, location: { x: 0, y: 4, z: 0 }, face: 1, sequence: 0 });
  alex._client.write('block_dig', { status: 2, location: { x: 0, y: 4, z: 0 }, face: 1, sequence: 0 });
  for (const bot of [alex, steve]) bot.chat('/gold');
  await refused;
  await expect.poll(() => [alex.blockAt(new Vec3(3, 20, 3))?.name, alex.heldItem?.count]).toEqual(['gold_block', 2]);
  expect([changes, one.squid.players[0].inventory.slots[36].name]).toEqual([['minecraft:gold_block'], 'apple']);
  await one.game.stop();
  expect([ModLoader.isModLoaded('demo'), other.game.players.length]).toEqual([false, 1]);
});

test('online mode is off on loopback unless asked for, and a full server turns players away', async () => {
  // Nobody connects to this one, since it would ask Mojang.
  const online = await serve({ onlineMode: true });
  const { onlineMode, port, squid } = await serve({ maxPlayers: 1 });
  expect([online.squid._server.options['online-mode'], onlineMode]).toEqual([true, false]);
  expect(squid._server.socketServer.address().address).toBe('127.0.0.1');
  await join(port, 'Alex');
  await expect(join(port, 'Steve')).rejects.toThrow('The server is full');
});

test('a start that fails says why, and leaves neither its port nor its mods nor files behind', async () => {
  const [dir, empty] = [temporaryFolder(), temporaryFolder()];
  const { port } = await serve({ dir });
  await expect(serve({ port, dir: empty })).rejects.toMatchObject({ code: 'EADDRINUSE' });
  await expect(serve({ dir, mods: [defineMod({ id: 'demo' })] })).rejects.toThrow(twillError('FOLDER_IN_USE'));
  for (const options of [
    { host: '' },
    { host: {} },
    { viewDistance: 33 },
    { maxPlayers: -1 },
    { gameMode: 'easy' },
    { generation: { name: 'node:fs' } },
  ]) {
    await expect(startFlyingSquid({ port: 0, dir: empty, ...options })).rejects.toThrow(twillError('INVALID_ARGUMENT'));
  }
  expect([readdirSync(empty), ModLoader.isModLoaded('demo')]).toEqual([[], false]);
});

test('nothing is kept of a player who has left', async () => {
  const { server } = await play(undefined, { permissionLevel: 4 });
  const visit = async (name) => {
    const client = await server.connect(name);
    const player = client.serverPlayer;
    const refs = [player, player.handle, player.client.socket].map((object) => new WeakRef(object));
    await client.run(`effect ${name} speed 1000`);
    await client.disconnect();
    return refs;
  };
  const refs = [...(await visit('Steve')), ...(await visit('Sam'))];
  await server.game.flush();
  await collectGarbage();
  expect(refs.map((ref) => ref.deref() === undefined)).toEqual(refs.map(() => true));
});

test('nothing is kept of the player objects that respawns have replaced', async () => {
  const { server } = await play(undefined, { permissionLevel: 2 });
  const steve = await server.connect('Steve');
  const refs: WeakRef<object>[] = [];
  for (let deaths = 0; deaths < 2; deaths++) {
    refs.push(new WeakRef(steve.serverPlayer));
    await steve.run('kill');
    await steve.respawn();
  }
  await server.game.flush();
  await collectGarbage();
  expect(refs.map((ref) => ref.deref() === undefined)).toEqual([true, true]);
});

test('it leaves stdin and the process alone, and lets the process end once it has stopped', async () => {
  const script = fileURLToPath(new URL('fixtures/start-and-stop.ts', import.meta.url));
  const child = new TwillProcess([], { program: ['--conditions=twill-source', '--import', 'tsx', script] });
  const [, port] = await child.waitFor(/^port (\d+)\n/m);
  (await join(Number(port), 'Alex')).chat('/stop');
  expect([await child.exited, child.output]).toEqual([0, `port ${port}\nnew listeners: []\nstill running: []\n`]);
}, 120_000);
