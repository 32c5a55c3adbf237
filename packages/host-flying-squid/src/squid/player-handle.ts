import { GameMode } from '@twillmc/game';
import { windowSlotOf } from '@twillmc/game/internal';
import type { Experience } from '@twillmc/server/internal';
import type { Vec3 } from 'vec3';
import type { SquidPlayer } from '../game/squid-player.js';
import type { SquidWorld } from '../game/squid-world.js';
import { fromSlot, toSlot } from '../screens/item-slots.js';
import { createHandle, defineView, reportFault, toVec3 } from './handles.js';
import { library } from './library.js';
import { linkLiving } from './living-handle.js';
import type { PlayerHandle, SquidItem } from './types.js';
import type { VisitClient } from './visit-client.js';

const INVENTORY_SLOTS = new Map(Array.from({ length: 41 }, (_, slot) => [windowSlotOf(slot), slot]));

/** A prismarine window that reads and writes a player's own inventory. */
function inventoryView(current: () => SquidPlayer): object {
  const { windows, Item } = library();
  const window = windows.createWindow(0, 'minecraft:inventory', 'Inventory');
  const itemAt = (windowSlot: number): object | null => {
    const slot = INVENTORY_SLOTS.get(windowSlot);
    if (slot === undefined) return null;
    const item = Item.fromNotch(toSlot(current().inventory.getStack(slot)));
    if (item) Object.assign(item, { slot: windowSlot });
    return item;
  };
  defineView(window, 'slots', () => Array.from({ length: 46 }, (_, windowSlot) => itemAt(windowSlot)));
  return Object.assign(window, {
    updateSlot(windowSlot: number, item: SquidItem | null): void {
      const slot = INVENTORY_SLOTS.get(windowSlot);
      if (slot !== undefined) current().inventory.setStack(slot, fromSlot(Item.toNotch(item)));
    },
  });
}

/**
 * flying-squid's `behavior` acts some turns later, when the packets behind a command or an attack have been handled.
 * This one acts at once, unless there is a plugin to wait for.
 */
function immediateBehavior(handle: PlayerHandle): PlayerHandle['behavior'] {
  const { behavior } = handle;
  return async (name, data, act, cancelled) => {
    if (handle.listenerCount(`${name}_cancel`) + handle.listenerCount(name) > 0)
      return behavior(name, data, act, cancelled);
    const result = await act?.(data);
    await Promise.all(handle.listeners(`${name}_done`).map((listener) => listener(data, false)));
    return result ?? true;
  };
}

function linkState(handle: PlayerHandle, current: () => SquidPlayer): void {
  const linkField = <Field extends 'sneaking' | keyof Experience>(name: string, field: Field): void => {
    const set = (value: SquidPlayer[Field]): void => {
      current()[field] = value;
      current().markDirty();
    };
    defineView(handle, name, () => current()[field], set);
  };
  const linkHunger = (name: string, field: 'foodLevel' | 'saturationLevel'): void => {
    const set = (level: number): void => {
      current().hungerManager[field] = level;
    };
    defineView(handle, name, () => current().hungerManager[field], set);
  };
  linkHunger('food', 'foodLevel');
  linkHunger('foodSaturation', 'saturationLevel');
  linkField('xp', 'totalExperience');
  linkField('level', 'experienceLevel');
  linkField('xpLevel', 'experienceLevel');
  linkField('displayXp', 'experienceProgress');
  linkField('crouching', 'sneaking');
  linkLiving(handle, current);
  const setMode = (mode: number): void => {
    current().mode = GameMode.VALUES[mode] ?? 'survival';
  };
  defineView(handle, 'gameMode', () => GameMode.VALUES.indexOf(current().gameMode), setMode);
}

/** Makes flying-squid's object for a player. Its plugins' `player` parts run later, in `extendPlayerHandle`. */
export function createPlayerHandle(
  world: SquidWorld,
  id: number,
  client: VisitClient,
  current: () => SquidPlayer,
): PlayerHandle {
  const handle = createHandle(world, id, current) as PlayerHandle;
  const { name, uuid } = client.connection.profile;
  defineView(
    handle,
    'op',
    () => current().permissionLevel >= 2,
    (op) => {
      current().permissionLevel = op ? 4 : 0;
    },
  );
  linkState(handle, current);
  defineView(handle, 'heldItemSlot', () => current().inventory.selectedSlot);
  defineView(handle, 'spawnPoint', () => toVec3(world.server.overworld.spawnPos));
  return Object.assign(handle, {
    type: 'player',
    username: name,
    uuid,
    _client: client,
    behavior: immediateBehavior(handle),
    inventory: inventoryView(current),
  });
}

/** Runs the plugins on a player who is in play, and replaces what they do wrongly in this version of the game. */
export function extendPlayerHandle(handle: PlayerHandle, current: () => SquidPlayer): void {
  const { server } = current().world as SquidWorld;
  const { gameMode, xp, xpLevel, displayXp } = handle;
  for (const plugin of library().plugins) {
    Promise.resolve(plugin.player?.(handle, server.squid, server.squidSettings)).catch(reportFault);
  }
  linkLiving(handle, current);
  Object.assign(handle, {
    // The plugins have reset what was loaded.
    gameMode,
    xp,
    xpLevel,
    displayXp,
    // flying-squid's takes the level from the total, and has none for a total below 0.
    setXp(total: number): void {
      current().addExperience(total - current().totalExperience);
    },
    // flying-squid's command passes nothing for "0".
    setGameMode: (mode = 0) => current().changeGameMode(GameMode.VALUES[mode] ?? 'survival'),
    sendAbilities: () => current().packets.sendAbilities(),
    sendSelfPosition: () => current().sendPosition(),
    handleCommand: (line: string) => current().runCommand(line),
    changeBlock: (pos: Vec3, block: number, data = 0) =>
      (current().world as SquidWorld).placeStateId(pos, (server.squid.registry.blocks[block]?.minStateId ?? 0) + data),
    changeWorld(target: object): Promise<void> {
      const destination = server.worldOf(target);
      return destination.findSpawn().then((pos) => current().teleport(pos, destination));
    },
    // Bans go by name, since only Mojang knows the uuid of a name.
    banUUID: handle.banUsername,
  });
}
