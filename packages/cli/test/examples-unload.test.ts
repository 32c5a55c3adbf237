import { bus, Event } from '@twillmc/core';
import { CommandManager } from '@twillmc/game';
import { ModLoader } from '@twillmc/loader';
import { findMods } from '@twillmc/loader/node';
import * as networking from '@twillmc/networking';
import { startServer } from '@twillmc/sandbox';
import { expect, onTestFinished, test, vi } from 'vitest';

const receivers = () =>
  Object.entries(networking).flatMap(([name, api]) =>
    'getGlobalReceivers' in api ? [...api.getGlobalReceivers()].map((channel) => `${name} ${channel}`) : [],
  );

test('loading and unloading the examples 100 times leaves no listener or receiver behind', async () => {
  // The spies only find the events and the bus entries. What counts is each one's own number of listeners.
  const registers = vi.spyOn(Event.prototype, 'register');
  const busListens = vi.spyOn(bus, 'on');
  onTestFinished(() => void vi.restoreAllMocks());
  const listeners = () => {
    const counts: Record<string, number> = {};
    for (const { name, listenerCount } of new Set(registers.mock.contexts as Event<() => void>[])) {
      if (listenerCount > 0) counts[name] = (counts[name] ?? 0) + listenerCount;
    }
    return counts;
  };
  const busListeners = () => [...new Set(busListens.mock.calls.map(([name]) => name))].map(bus.listenerCount);

  const mods = await findMods([new URL('../../../examples', import.meta.url)]);
  const play = async () => {
    await using server = await startServer({ mods, viewDistance: 1 });
    await server.connect('Alex');
    await server.tick(2);
    expect(ModLoader.getAllMods()).toHaveLength(mods.length);
    const owned = ModLoader.getAllMods().flatMap(({ registrations }) => registrations);
    return { owned, listeners: listeners(), receivers: receivers(), server: server.game };
  };

  // Modules hook into the game for good when they are first used, so the first round sets the level.
  const first = await play();
  const level = { listeners: listeners(), receivers: receivers(), bus: busListeners() };
  const ownedNames = (kind) => first.owned.filter((each) => each.kind.includes(kind)).map(({ name }) => name);
  expect(ownedNames('listener')).toContain('ServerTickEvents.END_SERVER_TICK');
  expect(first.receivers).toContain('ServerPlayNetworking thirst:drink');

  // That level must hold nothing of the mods' own.
  for (const [name, count] of Object.entries(first.listeners)) {
    const owned = first.owned.filter((each) => each.kind === 'listener' && each.name === name).length;
    expect(level.listeners[name] ?? 0, name).toBeLessThanOrEqual(count - owned);
  }
  expect(ownedNames('receiver')).toContain('thirst:drink');
  expect(level.receivers.filter((entry) => ownedNames('receiver').includes(entry.split(' ')[1]))).toEqual([]);

  for (let round = 2; round <= 100; round++) {
    const { server } = await play();
    expect({ listeners: listeners(), receivers: receivers(), bus: busListeners() }).toEqual(level);
    const commands = CommandManager.list({ server, permissionLevel: 4, sendFeedback() {}, sendError() {} });
    expect(commands.filter(({ name }) => ownedNames('command').includes(`/${name}`))).toEqual([]);
    expect(ModLoader.getAllMods()).toEqual([]);
  }
}, 180_000);
