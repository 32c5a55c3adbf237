import { installOnce, TwillError } from '@twillmc/core';
import { Difficulty, GameRuleEvents, GameRules, type ServerSettings } from '@twillmc/game';
import { checkViewDistance, type EngineSettings } from '@twillmc/server/internal';
import type { SquidGame } from './squid-game.js';
import { SquidPlayer } from './squid-player.js';

// Even with every character escaped, the answer to the server list then stays within its packet.
const MAX_MOTD_LENGTH = 4096;

/** Returns `count` if it can be the most players, and throws otherwise. */
export function checkMaxPlayers(count: number): number {
  if (Number.isInteger(count) && count >= 0 && count < 2 ** 31) return count;
  throw new TwillError('INVALID_ARGUMENT', `The most players is a whole number, not ${count}`);
}

const [DEBUG_INFO_REDUCED, DEBUG_INFO_FULL] = [22, 23];

const showRuleChanges = /* @__PURE__ */ installOnce(() => {
  GameRuleEvents.CHANGED.register(({ players }, key, value) => {
    if (key !== GameRules.REDUCED_DEBUG_INFO) return;
    const entityStatus = value ? DEBUG_INFO_REDUCED : DEBUG_INFO_FULL;
    for (const player of players)
      if (player instanceof SquidPlayer) player.client.write('entity_status', { entityId: player.id, entityStatus });
  });
});

/** The engine's settings, and those that flying-squid has. Those are read from where its own commands change them. */
export function settingsOf(game: SquidGame, engine: EngineSettings): ServerSettings {
  const { squid } = game;
  showRuleChanges();
  return {
    ...engine,
    motd: {
      get: () => squid._server.motd,
      set(text) {
        if (typeof text !== 'string' || text.length > MAX_MOTD_LENGTH)
          throw new TwillError('INVALID_ARGUMENT', `The motd is text of at most ${MAX_MOTD_LENGTH} characters`);
        squid._server.motd = text;
      },
    },
    maxPlayers: {
      get: () => squid._server.maxPlayers,
      set(count) {
        squid._server.maxPlayers = checkMaxPlayers(count);
      },
    },
    viewDistance: {
      get: () => game.viewDistance,
      set(chunks) {
        squid._writeAll('update_view_distance', { viewDistance: checkViewDistance(chunks, 32) });
        game.setViewDistance(chunks);
      },
    },
    simulationDistance: {
      get: engine.simulationDistance.get,
      set(distance) {
        engine.simulationDistance.set(distance);
        squid._writeAll('simulation_distance', { distance: Math.min(distance, game.viewDistance) });
      },
    },
    difficulty: {
      get: () => Difficulty.VALUES[squid.difficulty] ?? 'peaceful',
      set(difficulty) {
        engine.difficulty.set(difficulty);
        squid.difficulty = Difficulty.VALUES.indexOf(difficulty);
        squid._writeAll('difficulty', { difficulty: squid.difficulty, difficultyLocked: false });
      },
    },
  };
}
