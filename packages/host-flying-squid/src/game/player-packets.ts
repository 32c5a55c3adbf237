import { componentOf } from '../gameplay/send-displays.js';
import { rawIdIn } from '../wire/registries.js';
import type { SquidPlayer } from './squid-player.js';

/** The part of `login` and `respawn` that describes a player's world. */
export function worldState({ world, handle }: SquidPlayer): object {
  const generated = world.server.gameWorld?.spawn === undefined;
  return {
    dimension: rawIdIn('dimension_type', world.id),
    name: world.id,
    hashedSeed: [0, 0],
    gamemode: handle.gameMode,
    previousGamemode: 255,
    isDebug: false,
    // Otherwise the sky turns black below y = 63, where flying-squid's ground is.
    isFlat: generated,
    portalCooldown: 0,
    seaLevel: generated ? 20 : 63,
  };
}

/** The fields of a `player_info` that lists players, or only updates their mode and latency. */
export function playerInfo(players: readonly SquidPlayer[], add: boolean): object {
  return {
    action: {
      add_player: add,
      update_listed: add,
      update_display_name: add,
      update_game_mode: true,
      update_latency: true,
    },
    data: players.map(({ uuid, name, handle, client, listName }) => ({
      uuid,
      player: { name, properties: client.profile?.properties ?? [] },
      listed: 1,
      displayName: listName && componentOf(listName),
      gamemode: handle.gameMode,
      latency: client.latency,
    })),
  };
}
