import { GameRuleFactory } from './game-rule-factory.js';
import type { GameRuleCategory, GameRuleKey } from './game-rule-key.js';

function flag(name: string, path: string, category: GameRuleCategory, defaultValue: boolean): GameRuleKey<boolean> {
  return { name, id: `minecraft:${path}`, category, type: GameRuleFactory.createBooleanRule(defaultValue) };
}

/** Those of the game's rules that have an effect in Twill. */
export const BUILT_IN_RULES = {
  // These two differ from the game's defaults, so that a world of Twill's own goes on as it began.
  KEEP_INVENTORY: flag('keepInventory', 'keep_inventory', 'player', true),
  SPAWN_RADIUS: {
    name: 'spawnRadius',
    id: 'minecraft:respawn_radius',
    category: 'player',
    type: GameRuleFactory.createIntRule(0, 0),
  } as GameRuleKey<number>,
  DO_DAYLIGHT_CYCLE: flag('doDaylightCycle', 'advance_time', 'updates', true),
  DO_WEATHER_CYCLE: flag('doWeatherCycle', 'advance_weather', 'updates', true),
  DO_TILE_DROPS: flag('doTileDrops', 'block_drops', 'drops', true),
  NATURAL_REGENERATION: flag('naturalRegeneration', 'natural_health_regeneration', 'player', true),
  FALL_DAMAGE: flag('fallDamage', 'fall_damage', 'player', true),
  FIRE_DAMAGE: flag('fireDamage', 'fire_damage', 'player', true),
  DROWNING_DAMAGE: flag('drowningDamage', 'drowning_damage', 'player', true),
  FREEZE_DAMAGE: flag('freezeDamage', 'freeze_damage', 'player', true),
  SHOW_DEATH_MESSAGES: flag('showDeathMessages', 'show_death_messages', 'chat', true),
  DO_IMMEDIATE_RESPAWN: flag('doImmediateRespawn', 'immediate_respawn', 'player', false),
  PVP: flag('pvp', 'pvp', 'player', true),
  REDUCED_DEBUG_INFO: flag('reducedDebugInfo', 'reduced_debug_info', 'misc', false),
  SEND_COMMAND_FEEDBACK: flag('sendCommandFeedback', 'send_command_feedback', 'chat', true),
  SPECTATORS_GENERATE_CHUNKS: flag('spectatorsGenerateChunks', 'spectators_generate_chunks', 'player', true),
  DISABLE_PLAYER_MOVEMENT_CHECK: {
    ...flag('disablePlayerMovementCheck', 'player_movement_check', 'player', false),
    isInvertedById: true,
  } as GameRuleKey<boolean>,
} as const;
