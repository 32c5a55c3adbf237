import { installOnce } from '@twillmc/core';
import {
  type ArgumentType,
  ArgumentTypes,
  CommandManager,
  type MinecraftServer,
  type ServerCommandSource,
  type ServerEntity,
  ServerLifecycleEvents,
  type ServerWorld,
} from '@twillmc/game';
import { registerHostCommand } from '@twillmc/game/host';
import { addGameNames, fail, forgetCommands, withCommandErrors } from '@twillmc/game/internal';
import { ServerPlayNetworking } from '@twillmc/networking';
import type { ManagedServer } from '../managed-server.js';
import { announcePlayers } from '../messages/send-message.js';
import { FileProvider, listenForPermissionChecks, providers } from '../permissions/file-provider.js';
import { registerPermissionCommands } from '../permissions/permission-commands.js';
import { addUserCache, listenForPlayerNames } from '../players/user-cache.js';
import { Timings } from '../watching/timings.js';
import { registerGameplayCommands, requirePlayer } from './gameplay-commands.js';
import { registerMessageCommands } from './message-commands.js';

const {
  blockPos,
  blockState,
  entities,
  entity,
  identifier,
  integer,
  itemStack,
  optional,
  player,
  players,
  vec3,
  world,
} = ArgumentTypes;

const servers = new WeakSet<MinecraftServer>();
const requires = ({ server }: ServerCommandSource): boolean => servers.has(server);
const forOperators = { requires, permissionLevel: 2 };

function worldOf(source: ServerCommandSource): ServerWorld {
  return source.player?.world ?? source.server.overworld;
}

/** Three coordinates, or an entity to go to. */
const destination: ArgumentType<Pick<ServerEntity, 'pos'> & Partial<Pick<ServerEntity, 'world'>>> = {
  parse: (reader, source) =>
    /^[~\d.+-]+(\s|$)/.test(reader.remaining) ? { pos: vec3().parse(reader, source) } : entity().parse(reader, source),
  suggest: entity().suggest,
};

const install = installOnce(() => {
  listenForPermissionChecks();
  listenForPlayerNames();
  announcePlayers(servers);
  registerPermissionCommands();
  registerMessageCommands(requires);
  registerGameplayCommands(forOperators);
  // So that a fault in a mod's commands shows now, and not when someone first types one.
  ServerLifecycleEvents.SERVER_STARTED.register(CommandManager.reload);
  ServerLifecycleEvents.SERVER_STOPPED.register(forgetCommands);
  registerHostCommand('help', {
    requires,
    description: 'Lists the commands',
    executes(_, source) {
      for (const { usage, description, aliasOf } of CommandManager.list(source)) {
        const explanation = aliasOf ? `The same as /${aliasOf}` : description;
        source.sendFeedback(explanation ? `${usage}: ${explanation}` : usage);
      }
    },
  });
  registerHostCommand('give', {
    ...forOperators,
    description: 'Gives a player items',
    args: { player: players(), item: itemStack(), count: optional(integer(1, 6400)) },
    executes({ player: players, item: stack, count = 1 }, source) {
      for (const player of players) {
        player.giveItemStack(stack.withCount(count));
        source.sendFeedback(`Gave ${count} ${stack.item} to ${player.name}`);
      }
    },
  });
  registerHostCommand('tp', {
    ...forOperators,
    description: 'Moves players or other entities, to a position or to an entity',
    args: { targets: entities(), destination, world: optional(world()) },
    executes({ targets, destination, world = destination.world }) {
      const { pos } = destination;
      return Promise.all(targets.map((target) => target.teleport(pos, world)));
    },
  });
  registerHostCommand('kill', {
    ...forOperators,
    description: 'Kills players or other entities',
    args: { targets: optional(entities()) },
    executes({ targets }, source) {
      for (const target of targets ?? [requirePlayer(source)]) target.kill();
    },
  });
  registerHostCommand('setblock', {
    ...forOperators,
    description: 'Places a block',
    args: { position: blockPos(), block: blockState() },
    executes({ position, block }, source) {
      const isPlaced = withCommandErrors(() => worldOf(source).setBlockState(position, block));
      if (!isPlaced) fail('That position is not loaded');
    },
  });
  registerHostCommand('summon', {
    ...forOperators,
    description: 'Adds an entity',
    args: { type: identifier(), position: vec3() },
    executes({ type, position }, source) {
      if (type === 'minecraft:player' || type === 'minecraft:item') fail(`A ${type} cannot be summoned`);
      if (!worldOf(source).isPosLoaded(position)) fail('That position is not loaded');
      withCommandErrors(() => worldOf(source).spawnEntity(type, position));
    },
  });
  registerHostCommand('twill timings', {
    ...forOperators,
    description: "Measures each mod's share of the tick, for 200 ticks unless told otherwise",
    args: { ticks: optional(integer(1, 72_000)) },
    executes({ ticks = 200 }, source) {
      const answer = (lines: readonly string[]): void => {
        for (const line of lines) source.sendFeedback(line);
      };
      const timings = Timings.start(ticks, answer);
      if (!timings) fail('Mods are being timed already');
      (source.server as ManagedServer).timings = timings;
      source.sendFeedback(`Timing mods for ${ticks} ticks`);
    },
  });
  registerHostCommand('reconfigure', {
    ...forOperators,
    description: 'Sends a player through configuration again',
    args: { player: optional(player()) },
    executes: ({ player }, source) => ServerPlayNetworking.reconfigure(player ?? requirePlayer(source)),
  });
});

/** Gives a server the commands that trying a mod needs, its permissions file and its cache of names. */
export function addBuiltInCommands(server: ManagedServer): void {
  install();
  servers.add(server);
  providers.set(server, new FileProvider(server));
  addUserCache(server);
  addGameNames(server, {
    checkItem: (item) => server.data.checkItem(item),
    checkEntityType: (type) => server.data.checkEntityType(type),
  });
}
