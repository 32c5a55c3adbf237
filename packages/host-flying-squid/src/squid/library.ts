import type { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import type { BlockPos } from '@twillmc/core';
import type { BlockColumn } from '@twillmc/host-protocol/host';
import type { IndexedData } from 'minecraft-data';
import type { EntityHandle, FlyingSquid, FlyingSquidPlugin, SquidBlock, SquidItem } from './types.js';

/** The version of the game that flying-squid is run as. */
export const MINECRAFT_VERSION = '1.21.4';

// `createMCServer` loads every plugin: `log` takes stdin, `errorHandler` the process's errors, `login` leaves a timer
// per player, and others write packets that 1.21.4 no longer has. So the server is put together from these alone.
const PLUGINS = `behavior players commands communication chat settings daycycle weather effects experience health
  header particle sound physics pvp tp moderation blockUpdates blocks placeBlock portal animations external`;

/** A prismarine-chunk column. */
export interface Column extends BlockColumn {
  setBlockStateId(pos: BlockPos, stateId: number): void;
  /** Each begins as a single value. */
  readonly biomes: readonly { readonly data: { value: number } }[];
  setBiome(pos: BlockPos, biomeId: number): void;
}

/** The parts of flying-squid and of its own copies of the Prismarine libraries. */
export interface Library {
  readonly registry: IndexedData;
  readonly plugins: readonly FlyingSquidPlugin[];
  readonly generations: Record<string, (options: object) => (x: number, z: number) => Column>;
  readonly loginTags: object;
  readonly Command: new (options: object) => FlyingSquid['commands'];
  readonly Column: new (bounds: { minY: number; worldHeight: number }) => Column;
  readonly World: new () => object;
  readonly Entity: new (id: number) => EntityHandle;
  readonly Item: { fromNotch(slot: object): SquidItem | null; toNotch(item: SquidItem | null): object };
  readonly Block: { fromStateId(stateId: number, biome: number): SquidBlock };
  readonly windows: { createWindow(id: number, type: string, title: string): object };
}

/** Runs a plugin for its commands, and takes away what it would do in each tick. */
function withoutTicks(
  plugin: FlyingSquidPlugin,
  ...[squid, settings]: Parameters<Required<FlyingSquidPlugin>['server']>
): void {
  const others = squid.listeners('tick');
  plugin.server?.(squid, settings);
  for (const listener of squid.listeners('tick'))
    if (!others.includes(listener)) squid.off('tick', listener as () => void);
}

/** A plugin without its own handling of what players do. That is the engine's, which offers it to them as behaviours. */
function withoutActions(name: string, plugin: FlyingSquidPlugin): FlyingSquidPlugin {
  if (name === 'placeBlock' || name === 'pvp') return { server: plugin.server, entity: plugin.entity };
  if (name === 'daycycle') return { server: (squid, settings) => withoutTicks(plugin, squid, settings) };
  if (name !== 'chat') return plugin;
  return {
    server: plugin.server,
    player(handle, squid, settings) {
      plugin.player?.(handle, squid, settings);
      for (const packet of ['chat_message', 'chat_command'])
        (handle._client as EventEmitter).removeAllListeners(packet);
    },
  };
}

let loaded: Library | undefined;

/** Loads the library, at the first call. */
export function library(): Library {
  if (loaded) return loaded;
  // These are its dependencies, and plugins must meet the very classes that it uses.
  const fromSquid = createRequire(createRequire(import.meta.url).resolve('flying-squid'));
  const registry = fromSquid('prismarine-registry')(MINECRAFT_VERSION);
  const plugins = PLUGINS.split(/\s+/).map((name) => withoutActions(name, fromSquid(`./src/lib/plugins/${name}`)));
  loaded = {
    registry,
    plugins,
    generations: fromSquid('./src/lib/generations'),
    loginTags: fromSquid('./src/lib/plugins/loginTags.json'),
    Command: fromSquid('./src/lib/command'),
    Column: fromSquid('prismarine-chunk')(registry),
    World: fromSquid('prismarine-world')(registry),
    Entity: fromSquid('prismarine-entity')(registry),
    Item: fromSquid('prismarine-item')(registry),
    Block: createRequire(fromSquid.resolve('prismarine-chunk'))('prismarine-block')(registry),
    windows: fromSquid('prismarine-windows')(registry),
  };
  return loaded;
}
