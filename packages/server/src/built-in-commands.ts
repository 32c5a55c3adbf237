import { installOnce, TwillError } from '@twillmc/core';
import {
  ArgumentTypes,
  CommandError,
  CommandManager,
  ItemStack,
  type MinecraftServer,
  type ServerCommandSource,
  type ServerPlayerEntity,
  type ServerWorld,
} from '@twillmc/game';
import { registerHostCommand } from '@twillmc/game/host';
import { ServerPlayNetworking } from '@twillmc/networking';
import type { ManagedServer } from './managed-server.js';
import { Timings } from './watching/timings.js';

const { blockPos, blockState, identifier, integer, optional, player, vec3, world } = ArgumentTypes;

const servers = new WeakSet<MinecraftServer>();
const requires = ({ server }: ServerCommandSource): boolean => servers.has(server);
const forOperators = { requires, permissionLevel: 2 };

function fail(message: string): never {
  throw new CommandError(message);
}

/** A host with the game's data refuses a name that the game lacks, which is a slip of whoever typed it. */
function explaining<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof TwillError && ['INVALID_BLOCK_STATE', 'UNKNOWN_ID'].includes(error.code)) fail(error.message);
    throw error;
  }
}

function self(source: ServerCommandSource): ServerPlayerEntity {
  return source.player ?? fail('Name a player');
}

function worldOf(source: ServerCommandSource): ServerWorld {
  return source.player?.world ?? source.server.overworld;
}

const install = installOnce(() => {
  registerHostCommand('help', {
    requires,
    description: 'Lists the commands',
    executes(_, source) {
      for (const { usage, description } of CommandManager.list(source))
        source.sendFeedback(description ? `${usage}: ${description}` : usage);
    },
  });
  registerHostCommand('give', {
    ...forOperators,
    description: 'Gives a player items',
    args: { player: player(), item: identifier(), count: optional(integer(1, 6400)) },
    executes({ player, item, count = 1 }, source) {
      explaining(() => (source.server as ManagedServer).data.checkItem(item));
      player.giveItemStack(ItemStack.of(item, count));
      source.sendFeedback(`Gave ${count} ${item} to ${player.name}`);
    },
  });
  registerHostCommand('tp', {
    ...forOperators,
    description: 'Moves a player',
    args: { player: player(), position: vec3(), world: optional(world()) },
    executes: ({ player, position, world }) => player.teleport(position, world),
  });
  registerHostCommand('kill', {
    ...forOperators,
    description: 'Kills a player',
    args: { player: optional(player()) },
    executes: ({ player }, source) => (player ?? self(source)).kill(),
  });
  registerHostCommand('setblock', {
    ...forOperators,
    description: 'Places a block',
    args: { position: blockPos(), block: blockState() },
    executes: ({ position, block }, source) =>
      explaining(() => worldOf(source).setBlockState(position, block)) || fail('That position is not loaded'),
  });
  registerHostCommand('summon', {
    ...forOperators,
    description: 'Adds an entity',
    args: { type: identifier(), position: vec3() },
    executes({ type, position }, source) {
      if (type === 'minecraft:player' || type === 'minecraft:item') fail(`A ${type} cannot be summoned`);
      if (!worldOf(source).isPosLoaded(position)) fail('That position is not loaded');
      explaining(() => worldOf(source).spawnEntity(type, position));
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
      (source.server as ManagedServer).timings = Timings.start(ticks, answer) ?? fail('Mods are being timed already');
      source.sendFeedback(`Timing mods for ${ticks} ticks`);
    },
  });
  registerHostCommand('reconfigure', {
    ...forOperators,
    description: 'Sends a player through configuration again',
    args: { player: optional(player()) },
    executes: ({ player }, source) => ServerPlayNetworking.reconfigure(player ?? self(source)),
  });
});

/** Gives a server the few commands that trying a mod needs. */
export function addBuiltInCommands(server: MinecraftServer): void {
  install();
  servers.add(server);
}
