import {
  ArgumentTypes,
  CommandError,
  CommandManager,
  ServerLifecycleEvents,
  ServerPlayerEvents,
  ServerTickEvents,
  ServerWorldEvents,
} from '@twillmc/game';
import { text } from '@twillmc/text';
import { expect, test } from 'vitest';
import { record, type Start } from './fixture.js';

/** Starting, ticking, stopping, files and commands. */
export function testLifecycle(start: Start): void {
  test('a server starts, ticks and stops in order', async () => {
    const log: string[] = [];
    const overworld = (label: string, { id }: { id: string }): string | false => id === 'minecraft:overworld' && label;
    await using server = await start(() => {
      for (const [name, event] of Object.entries(ServerLifecycleEvents)) record(log, event, name);
      record(log, ServerWorldEvents.LOAD, (_, world) => overworld('LOAD', world));
      record(log, ServerWorldEvents.UNLOAD, (_, world) => overworld('UNLOAD', world));
      record(log, ServerTickEvents.START_SERVER_TICK, ({ ticks }) => `tick ${ticks}`);
      record(log, ServerTickEvents.START_WORLD_TICK, (world) => overworld('world', world));
      record(log, ServerTickEvents.END_WORLD_TICK, (world) => overworld('world end', world));
      record(log, ServerTickEvents.END_SERVER_TICK, 'tick end');
    });
    await server.tick();
    await Promise.all([server.game.stop(), server.game.stop()]);
    expect(log.join(', ')).toBe(
      'SERVER_STARTING, LOAD, SERVER_STARTED, tick 1, world, world end, tick end, SERVER_STOPPING, UNLOAD, SERVER_STOPPED',
    );
  });

  test("a server waits for its mods' files, and keeps them", async () => {
    const read: (number | undefined)[] = [];
    await using server = await start(() => {
      ServerLifecycleEvents.SERVER_STARTING.register(async ({ files }) =>
        read.push((await files.read('world/a'))?.[0]),
      );
      ServerLifecycleEvents.SERVER_STOPPING.register(({ files }) => files.write('world/a', Uint8Array.of(7)));
    });
    await server.restart();
    expect(read).toEqual([undefined, 7]);
  });

  test('the spawn is loaded when the server has started', async () => {
    let loaded: boolean | undefined;
    await using _server = await start(() =>
      ServerLifecycleEvents.SERVER_STARTED.register(({ overworld }) => {
        loaded = overworld.isPosLoaded(overworld.spawnPos);
      }),
    );
    expect(loaded).toBe(true);
  });

  test('a mod can turn a player away, with a reason', async () => {
    await using server = await start(() =>
      ServerPlayerEvents.ALLOW_LOGIN.register((_, { name }, address) =>
        name === 'Grief' ? `Banned at ${address}` : undefined,
      ),
    );
    await expect(server.connect('Grief')).rejects.toThrow(/Banned at .*127\.0\.0\.1/);
    await server.connect('Alex');
    expect(server.game.players.map(({ name }) => name)).toEqual(['Alex']);
  });

  test('commands get typed arguments, and need their permission level', async () => {
    await using server = await start(() =>
      CommandManager.register('demo add', {
        permissionLevel: 2,
        args: { player: ArgumentTypes.player(), amount: ArgumentTypes.integer(0, 9) },
        executes({ player, amount }, source) {
          if (amount === 0) throw new CommandError('Nothing to add');
          source.sendFeedback(`${player.name} <b>§c${amount + 1}`);
        },
      }),
    );
    const alex = await server.connect('Alex');
    expect(await alex.run('/demo add Alex 1')).toEqual(['/demo add needs permission level 2']);
    alex.serverPlayer.permissionLevel = 2;
    expect(await alex.run('/demo add alex 1')).toEqual(['Alex <b>§c2']);
    expect(await alex.run('/demo add Alex 10')).toEqual(['10 is too large: the most is 9']);
    expect(await server.run('demo add Alex 0')).toEqual(['Nothing to add']);
  });

  test('what takes a string for players takes a text', async () => {
    await using server = await start(() => {
      ServerPlayerEvents.ALLOW_LOGIN.register((_, { name }) =>
        name === 'Grief' ? text`<red><lang_or:demo.no:'No, %s':${name}>` : undefined,
      );
      CommandManager.register('demo styled', {
        executes(_, source) {
          source.server.broadcast(text`<gold>To <bold>all`);
          source.sendFeedback(text`<green><lang_or:demo.to:'To %s':${'<you>'}>`);
          throw new CommandError(text`<red>Failed`);
        },
      });
    });
    await expect(server.connect('Grief')).rejects.toThrow('No, Grief');
    expect(await server.run('demo styled')).toEqual(['To <you>', 'Failed']);
    const alex = await server.connect('Alex');
    expect(await alex.run('/demo styled')).toEqual(['To all', 'To <you>', 'Failed']);
  });

  test("one mod's failing listener stops neither the tick nor the join", async () => {
    await using server = await start(() => {
      ServerTickEvents.START_SERVER_TICK.register(() => JSON.parse('{'));
      ServerPlayerEvents.JOIN.register(() => JSON.parse('{'));
      ServerPlayerEvents.JOIN.register((player) => player.sendMessage('Welcome'));
    });
    server.expectProblem({ code: 'LISTENER_FAILED', mod: 'conformance' });
    const alex = await server.connect('Alex');
    await server.tick(3);
    expect(alex.messages).toContain('Welcome');
    expect(server.problems).toHaveLength(2);
  });
}
