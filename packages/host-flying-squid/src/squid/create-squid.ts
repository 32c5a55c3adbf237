import { EventEmitter } from 'node:events';
import { type Identifier, TwillError } from '@twillmc/core';
import { GameMode, ItemStack } from '@twillmc/game';
import { literalComponent } from '@twillmc/host-protocol/host';
import type { Server } from 'minecraft-protocol';
import type { Vec3 } from 'vec3';
import type { SquidEntity } from '../game/squid-entity.js';
import type { SquidGame } from '../game/squid-game.js';
import { bridgeCommands } from '../play/commands.js';
import { textOf, textTag } from '../wire/saved-text.js';
import { BlockHandlers } from './block-handlers.js';
import { defineView, reportFault, toVec3 } from './handles.js';
import { library } from './library.js';
import { linkSky } from './sky.js';
import { addSoundsAndParticles } from './sounds-and-particles.js';
import type { EntityHandle, FlyingSquid, StateProperty } from './types.js';

function idOf(entry: { name: string } | undefined, what: string): Identifier {
  if (entry) return `minecraft:${entry.name}`;
  throw new TwillError('UNKNOWN_ID', `There is no ${what}`);
}

function addWorlds(squid: FlyingSquid, game: SquidGame): void {
  const { registry } = squid;
  const setBlock = (world: object, pos: Vec3, stateId: number): Promise<void> =>
    game.worldOf(world).placeStateId(pos, stateId).catch(reportFault);
  const spawnMob = (type: number, world: object, pos: Vec3): EntityHandle =>
    (game.worldOf(world).spawnEntity(idOf(registry.entities[type], `entity ${type}`), pos) as SquidEntity).handle;
  Object.assign(squid, {
    overworld: game.worlds[0].handle,
    netherworld: game.worlds[1].handle,
    setBlock,
    setBlockType: (world: object, pos: Vec3, block: number) =>
      setBlock(world, pos, registry.blocks[block]?.defaultState ?? 0),
    getSpawnPoint: async (world: object) => toVec3(await game.worldOf(world).findSpawn()),
    spawnMob,
    spawnObject(type: number, world: object, pos: Vec3, item: { itemId?: number; itemCount?: number } = {}) {
      if (item.itemId === undefined) return spawnMob(type, world, pos);
      const stack = ItemStack.of(idOf(registry.items[item.itemId], `item ${item.itemId}`), item.itemCount);
      return (game.worldOf(world).dropStack(pos, stack) as SquidEntity).handle;
    },
    destroyEntity: (entity: { destroy(): void }) => entity.destroy(),
  });
}

function fixPlugins(squid: FlyingSquid): void {
  addSoundsAndParticles(squid);
  // In this version its text goes out as it is, so only the game's own formatting codes work.
  for (const [name, code] of Object.entries(squid.color)) squid.color[name] = code.replace('&', '§');
  squid._createChatComponent = (message: string | object) => ({
    toNetworkFormat: () => (typeof message === 'string' ? literalComponent(message) : textTag(textOf(message))),
  });
  // It would ask Mojang, and never answer for a name that is unknown there.
  squid.getUUIDFromUsername = async (name: string) => name;
  // A value that the block lacks, such as the `half` of a door, would give some other state.
  const { setBlockDataProperties } = squid;
  squid.setBlockDataProperties = (base, states, properties) => {
    const fits = ({ name, type, values }: StateProperty): boolean =>
      type !== 'enum' || values?.includes(properties[name]) === true;
    const fitting = states.filter(fits).map(({ name }) => [name, properties[name]]);
    return setBlockDataProperties(base, states, Object.fromEntries(fitting));
  };
}

/** Puts flying-squid's server object together from its plugins, on top of a game. */
export function createSquid(game: SquidGame, server: Server): { squid: FlyingSquid; blockHandlers: BlockHandlers } {
  const { registry, plugins, Command } = library();
  const squid = new EventEmitter({ captureRejections: true }) as FlyingSquid;
  Object.assign(squid, {
    _server: server,
    registry,
    supportFeature: registry.supportFeature,
    commands: new Command({}),
    quit: () => game.stop(),
  });
  defineView(squid, 'tickCount', () => game.ticks);
  squid.on('error', reportFault);
  defineView(
    squid,
    'gameMode',
    () => GameMode.VALUES.indexOf(game.defaultGameMode),
    (mode) => {
      game.defaultGameMode = GameMode.VALUES[mode] ?? 'survival';
    },
  );
  let blockHandlers: BlockHandlers | undefined;
  for (const plugin of plugins) {
    plugin.server?.(squid, game.squidSettings);
    if ('placeItem' in squid) blockHandlers ??= new BlockHandlers(squid);
  }
  fixPlugins(squid);
  linkSky(squid, game);
  addWorlds(squid, game);
  bridgeCommands(squid, game);
  squid.emit('asap');
  return { squid, blockHandlers: blockHandlers as BlockHandlers };
}
