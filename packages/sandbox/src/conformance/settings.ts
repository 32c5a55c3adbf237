import { ServerLifecycleEvents, type ServerSetting, type ServerSettings } from '@twillmc/game';
import { expect, test } from 'vitest';
import { type Start, tickUntil } from './fixture.js';

const SAMPLES: Readonly<Record<keyof ServerSettings, readonly [good: unknown, bad: unknown]>> = {
  motd: ['Grüße', 7],
  maxPlayers: [7, -1],
  viewDistance: [1, 0],
  gameMode: ['adventure', 'god'],
  difficulty: ['hard', 'HARD'],
  spawnProtectionRadius: [8, -1],
  forceGameMode: [true, 'true'],
  playerIdleSeconds: [600, 0.5],
  pauseWhenEmptySeconds: [60, -1],
  autosave: [false, 0],
  entityBroadcastRange: [50, 5],
  simulationDistance: [4, 0],
  allowFlight: [false, 'no'],
  acceptTransfers: [true, 1],
  hideOnlinePlayers: [true, null],
  statusReplies: [false, 'off'],
};

/** What a server says of itself, and lets be changed. */
export function testSettings(start: Start): void {
  test('each setting that it offers takes a good value, and keeps it after a bad one', async () => {
    await using server = await start();
    await server.connect('Alex');
    for (const [name, setting] of Object.entries(server.game.settings) as [string, ServerSetting<unknown>][]) {
      const [good, bad] = SAMPLES[name as keyof ServerSettings];
      setting.set(good);
      expect(() => setting.set(bad), name).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
      expect(setting.get(), name).toBe(good);
    }
    await server.tick();
  });

  test('a new view distance reaches a player who stands still', async ({ skip }) => {
    await using server = await start();
    const viewDistance = server.game.settings.viewDistance ?? skip();
    const alex = await server.connect('Alex');
    for (const chunks of [1, 3]) {
      viewDistance.set(chunks);
      const wanted = (2 * chunks + 1) ** 2;
      expect(await tickUntil(server, () => alex.game.world?.chunks.size === wanted)).toBe(true);
    }
  });

  test("it knows whether it has started, and its players' addresses", async () => {
    const seen: boolean[] = [];
    await using server = await start(() => {
      ServerLifecycleEvents.SERVER_STARTING.register(({ started }) => seen.push(started));
      ServerLifecycleEvents.SERVER_STARTED.register(({ started }) => seen.push(started));
    });
    expect(seen).toEqual([false, true]);
    expect((await server.connect('Alex')).serverPlayer.ip).toBe('127.0.0.1');
  });
}
