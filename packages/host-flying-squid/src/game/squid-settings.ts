import { TwillError } from '@twillmc/core';
import { Difficulty, GameMode, type ServerSettings } from '@twillmc/game';
import { checkViewDistance } from '@twillmc/server/internal';
import type { SquidGame } from './squid-game.js';

// Even with every character escaped, the answer to the server list then stays within its packet.
const MAX_MOTD_LENGTH = 4096;

/** The number of a game mode or a difficulty. Throws if `value` is none. */
export function indexIn(values: readonly string[], value: string, what: string): number {
  if (values.includes(value)) return values.indexOf(value);
  throw new TwillError('INVALID_ARGUMENT', `The ${what} is one of ${values.join(', ')}, not ${value}`);
}

/** Returns `count` if it can be the most players, and throws otherwise. */
export function checkMaxPlayers(count: number): number {
  if (Number.isInteger(count) && count >= 0 && count < 2 ** 31) return count;
  throw new TwillError('INVALID_ARGUMENT', `The most players is a whole number, not ${count}`);
}

/** The settings that flying-squid has. They are read from where its own commands change them. */
export function settingsOf(game: SquidGame): ServerSettings {
  const { squid } = game;
  return {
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
    gameMode: {
      get: () => game.defaultGameMode,
      set(mode) {
        squid.gameMode = indexIn(GameMode.VALUES, mode, 'game mode');
      },
    },
    difficulty: {
      get: () => Difficulty.VALUES[squid.difficulty] ?? 'peaceful',
      set(difficulty) {
        squid.difficulty = indexIn(Difficulty.VALUES, difficulty, 'difficulty');
        squid._writeAll('difficulty', { difficulty: squid.difficulty, difficultyLocked: false });
      },
    },
  };
}
