import { once } from 'node:events';
import { AttachmentRegistry } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { BlockEntityType, ClientTickEvents, HudElementRegistry, ServerTickEvents } from '@twillmc/game';
import { defineMod, ModLoader } from '@twillmc/loader';
import { ClientPlayNetworking, NetworkChannel, PayloadTypeRegistry, ServerPlayNetworking } from '@twillmc/networking';
import { createMemoryTransports, createWebSocketTransport } from '@twillmc/networking/host';
import { SandboxServer, startServer } from '@twillmc/sandbox';
import { SandboxClient } from '@twillmc/sandbox/client';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';

const failing = defineMod({
  id: 'failing',
  entrypoints: { server: () => void ServerTickEvents.END_SERVER_TICK.register(() => JSON.parse('{')) },
});

test('an unexpected problem fails the step that caused it, naming the mod', async () => {
  await using server = await startServer({ mods: [failing] });
  await expect(server.tick()).rejects.toThrow(twillError('UNEXPECTED_PROBLEM', '[failing]'));
});

test('an expected problem that never comes fails the closing, which still unloads the mods', async () => {
  const server = await startServer({ mods: [failing] });
  server.expectProblem({ mod: 'failing' });
  await expect(server.close()).rejects.toThrow(twillError('MISSING_PROBLEM', 'failing'));
  expect(ModLoader.isModLoaded('failing')).toBe(false);
});

test('a payload that finds no receiver fails the test, unless its connection has one', async () => {
  const drink = asMod('demo', () => PayloadTypeRegistry.playC2S().register('demo:drink', PacketCodecs.unit()));
  await using server = await startServer();
  const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
  ServerPlayNetworking.registerReceiver(alex.serverPlayer, drink, () => {});
  ClientPlayNetworking.send(alex.game, drink);
  await server.tick();
  ClientPlayNetworking.send(steve.game, drink);
  await expect(server.tick()).rejects.toThrow(twillError('UNEXPECTED_PROBLEM', 'Steve sent demo:drink'));
});

test.each([
  ['payload', () => PayloadTypeRegistry.playC2S().register('drink', PacketCodecs.unit())],
  ['channel', () => new NetworkChannel('drink').register()],
  ['attachment', () => AttachmentRegistry.create('drink')],
  ['block entity', () => BlockEntityType.register('drink', { blocks: ['minecraft:cauldron'] })],
])('a mod whose %s has no namespace fails the start', async (_, define) => {
  const mod = defineMod({ id: 'thirst', entrypoints: { main: () => void define() } });
  await expect(startServer({ mods: [mod] })).rejects.toThrow('Write it as thirst:drink');
});

test('a misspelt option is refused', async () => {
  await expect(startServer({ configs: {} })).rejects.toThrow(twillError('INVALID_ARGUMENT', 'Did you mean "config"?'));
});

test('a mod that cannot start fails the start', async () => {
  const broken = defineMod({ id: 'broken', entrypoints: { main: () => JSON.parse('{') } });
  await expect(startServer({ mods: [broken, failing] })).rejects.toThrow(
    twillError('UNEXPECTED_PROBLEM', 'MOD_FAILED'),
  );
  expect(ModLoader.getAllMods()).toEqual([]);
});

test('a client without mods neither runs their client code nor shows their HUD', async () => {
  const ticked = vi.fn();
  const client = vi.fn(() => {
    ClientTickEvents.END_CLIENT_TICK.register(ticked);
    HudElementRegistry.addLast('demo:hud', () => ({ widgets: [{ type: 'text', text: 'Hi' }] }));
  });
  await using server = await startServer({ mods: [defineMod({ id: 'demo', entrypoints: { client } })] });
  const plain = await server.connect('Plain', { vanilla: true });
  expect(client).not.toHaveBeenCalled();
  const alex = await server.connect('Alex');
  expect([plain.hud.length, alex.hud.length, ticked.mock.calls]).toEqual([0, 1, [[alex.game]]]);
});

test('HUD elements keep their order, and one that fails hides only itself', async () => {
  const text = (label) => () => ({ widgets: [{ type: 'button', label, onPress: () => JSON.parse('{') }] });
  asMod('demo', () => [
    HudElementRegistry.addLast('demo:b', text('b')),
    HudElementRegistry.addFirst('demo:a', text('a')),
  ]);
  asMod('broken', () => HudElementRegistry.addFirst('broken:hud', () => ({})));
  await using server = await startServer();
  server.expectProblem({ mod: 'broken', id: 'broken:hud' });
  server.expectProblem({ mod: 'demo', message: 'A button of demo:a' });
  const alex = await server.connect();
  expect(alex.hud.map(({ label }) => label)).toEqual(['a', 'b']);
  await alex.press('a');
  await expect(alex.press('c')).rejects.toThrow('It has: "a", "b"');
  expect(() => HudElementRegistry.addLast('demo:a', text('a'))).toThrow(twillError('DUPLICATE_ID'));
});

test('over a WebSocket and in real time, a client joins and both sides tick by themselves', async () => {
  const sandbox = await SandboxServer.start();
  const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', (socket) =>
    sandbox.accept(createWebSocketTransport(socket)),
  );
  onTestFinished(() => void sockets.close());
  await once(sockets, 'listening');
  const join = (options) =>
    new SandboxClient(createWebSocketTransport(new WebSocket(`ws://127.0.0.1:${sockets.address().port}`)), options);
  await expect(join({ name: 'two words' }).joined).rejects.toThrow('1 to 16 letters');
  await expect(join({ name: 'Alex', minecraftVersion: '26.1' }).joined).rejects.toThrow('runs Minecraft 1.21.4');
  const alex = join({ name: 'Alex' });
  await expect
    .poll(() => [alex.world?.getBlockState({ x: 0, y: 63, z: 0 }).block, alex.ticks > 2])
    .toEqual(['minecraft:grass_block', true]);
  await sandbox.game.stop();
  expect(await alex.closed).toBe('The server has stopped');
});

test('no bytes from a client get past the server as an exception', async () => {
  const problems = collectProblems();
  const sandbox = await SandboxServer.start({ manualTicks: true, viewDistance: 1, terrain() {} });
  onTestFinished(() => sandbox.game.stop());
  await fc.assert(
    fc.asyncProperty(
      fc.nat(16),
      fc.uint8Array({ maxLength: 40, size: 'max' }),
      fc.boolean(),
      async (id, rest, joinFirst) => {
        const [serverEnd, clientEnd] = createMemoryTransports();
        sandbox.accept(serverEnd);
        if (joinFirst) await new SandboxClient(clientEnd, { name: 'Alex', manualTicks: true }).joined;
        clientEnd.send(Uint8Array.of(id, ...rest));
        await sandbox.settle();
        sandbox.tick();
        clientEnd.close();
        await sandbox.settle();
        expect(sandbox.game.players).toEqual([]);
      },
    ),
    { numRuns: 400 },
  );
  expect([problems.length > 100, problems.filter(({ cause }) => cause !== undefined)]).toEqual([true, []]);
});
