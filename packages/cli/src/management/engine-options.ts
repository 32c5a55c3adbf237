import { Difficulty, GameMode } from '@twillmc/game';
import type { ServerProperties } from '../running/server-properties.js';
import type { ServerOptions } from '../running/service.js';

const MAX_INT = 2 ** 31 - 1;

/** A word, or its number as older servers wrote it. */
function wordOrNumber<Word extends string>(
  properties: ServerProperties,
  key: string,
  words: readonly Word[],
): Word | undefined {
  const text = properties.string(key) ?? '';
  return /^[0-3]$/.test(text) ? words[Number(text)] : properties.oneOf(key, words);
}

/** Any whole number, brought into a range as the game does. So the -1 that people write for "off" is 0. */
export function clamped(
  properties: ServerProperties,
  key: string,
  min: number,
  max: number = MAX_INT,
): number | undefined {
  return properties.parse(key, 'a whole number', (text) =>
    /^[+-]?\d+$/.test(text) ? Math.max(min, Math.min(max, Number(text))) : undefined,
  );
}

/** What `server.properties` says of the things that every host has. */
export function engineOptionsOf(properties: ServerProperties): ServerOptions {
  const idleMinutes = clamped(properties, 'player-idle-timeout', 0, Math.floor(MAX_INT / 60));
  const pvp = properties.boolean('pvp');
  return {
    levelName: properties.string('level-name'),
    // It became a game rule in 1.21.9.
    gameRules: pvp === undefined ? undefined : { pvp },
    gameMode: wordOrNumber(properties, 'gamemode', GameMode.VALUES),
    difficulty: wordOrNumber(properties, 'difficulty', Difficulty.VALUES),
    forceGameMode: properties.boolean('force-gamemode'),
    spawnProtectionRadius: clamped(properties, 'spawn-protection', 0),
    playerIdleSeconds: idleMinutes && idleMinutes * 60,
    pauseWhenEmptySeconds: clamped(properties, 'pause-when-empty-seconds', 0),
    entityBroadcastRange: clamped(properties, 'entity-broadcast-range-percentage', 10, 1000),
  };
}
