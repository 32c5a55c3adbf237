import type { Vec3 } from '@twillmc/core';
import { type DamageSource, GameMode, type StatusEffectInstance } from '@twillmc/game';
import { STATUS_EFFECTS } from '@twillmc/game/internal';
import { effectLevel, type GameplayPackets, type Particles, type TrackedEntity } from '@twillmc/server/internal';
import { writeAppearance } from '../game/entity-packets.js';
import { shownStateId } from '../game/game-data.js';
import { playerInfo } from '../game/player-packets.js';
import type { SquidPlayer } from '../game/squid-player.js';
import { toSlot } from '../screens/item-slots.js';
import type { VisitClient } from '../squid/visit-client.js';
import { particleFields } from '../wire/particles.js';
import { rawIdIn } from '../wire/registries.js';
import { soundFields } from '../wire/sounds.js';
import { componentOf, displayPacketsOf } from './send-displays.js';

const ABILITY_FLAGS: Readonly<Record<GameMode, number>> = {
  survival: 0,
  creative: 0b1101,
  adventure: 0,
  spectator: 0b0111,
};
const [FLYING_FLAG, MAY_FLY_FLAG] = [0b0010, 0b0100];
const [SHOWS_PARTICLES, SHOWS_ICON] = [0b010, 0b100];
const [DIED_STATUS, TOTEM_STATUS] = [3, 35];
const WALKING_SPEED = 0.1;
const MULTIPLY_TOTAL = 2;
const VELOCITY_UNITS = 8000;
const NOT_LIVING = /^minecraft:(item|painting|\w*item_frame|\w*(boat|raft|minecart|arrow|display)|marker|interaction)$/;

function writeAttributes(client: VisitClient, entity: TrackedEntity): void {
  const speedBy = (effect: 'speed' | 'slowness', perLevel: number): object[] => {
    const amount = perLevel * effectLevel(entity, `minecraft:${effect}`);
    return amount === 0 ? [] : [{ uuid: `minecraft:effect.${effect}`, amount, operation: MULTIPLY_TOTAL }];
  };
  const modifiers = [...speedBy('speed', 0.2), ...speedBy('slowness', -0.15)];
  const properties = [
    { key: 'generic.max_health', value: entity.maxHealth, modifiers: [] },
    { key: 'generic.movement_speed', value: WALKING_SPEED, modifiers },
  ];
  client.write('entity_update_attributes', { entityId: entity.id, properties });
}

function effectFields({ id: entityId }: TrackedEntity, effect: StatusEffectInstance): object {
  const { id, amplifier, duration, showParticles } = effect;
  const flags = showParticles ? SHOWS_PARTICLES | SHOWS_ICON : SHOWS_ICON;
  const effectId = STATUS_EFFECTS.indexOf(id);
  return { entityId, effectId, amplifier, duration: Number.isFinite(duration) ? duration : -1, flags };
}

function damageFields(entity: TrackedEntity, { type, attacker }: DamageSource): object {
  // 0 is nobody.
  const cause = attacker ? attacker.id + 1 : 0;
  const sourceTypeId = rawIdIn('damage_type', type) ?? rawIdIn('damage_type', 'minecraft:generic');
  return { entityId: entity.id, sourceTypeId, sourceCauseId: cause, sourceDirectId: cause };
}

function dataOf({ id, state, stack, color, scale }: Particles): unknown {
  if (id === 'minecraft:dust') return { color, scale };
  if (id === 'minecraft:item') return stack && !stack.isEmpty ? toSlot(stack) : undefined;
  return state && /:(block|falling_dust|dust_pillar)/.test(id) ? shownStateId(state) : undefined;
}

function inVelocityUnits({ x, y, z }: Vec3): Vec3 {
  return { x: Math.trunc(x * VELOCITY_UNITS), y: Math.trunc(y * VELOCITY_UNITS), z: Math.trunc(z * VELOCITY_UNITS) };
}

/** The game's packets for one player. A client knows the effects and attributes of its own player alone. */
export function gameplayPacketsOf(player: SquidPlayer): GameplayPackets {
  const { client } = player;
  const changeState = (reason: string, gameMode: number): void =>
    client.write('game_state_change', { reason, gameMode });
  const sendAbilities = (): void => {
    const flags =
      ABILITY_FLAGS[player.gameMode] | (player.mayFly ? MAY_FLY_FLAG : 0) | (player.flying ? FLYING_FLAG : 0);
    client.write('abilities', { flags, flyingSpeed: 0.05, walkingSpeed: WALKING_SPEED });
  };
  return {
    ...displayPacketsOf(client),
    sendHealth() {
      const { foodLevel: food, saturationLevel: foodSaturation } = player.hungerManager;
      client.write('update_health', { health: player.health, food, foodSaturation });
    },
    sendExperience() {
      const { experienceProgress: experienceBar, experienceLevel: level, totalExperience } = player;
      client.write('experience', { experienceBar, level, totalExperience });
    },
    sendGameMode() {
      changeState('change_game_mode', GameMode.VALUES.indexOf(player.gameMode));
      sendAbilities();
      player.world.server.squid._writeAll('player_info', playerInfo([player], false));
    },
    sendAbilities,
    sendAppearance: (entity) => writeAppearance(client, entity),
    sendAttributes(entity) {
      if (entity === player) writeAttributes(client, entity);
    },
    sendEffect(entity, effect) {
      if (entity === player) client.write('entity_effect', effectFields(entity, effect));
    },
    sendEffectRemoved(entity, id) {
      if (entity !== player) return;
      client.write('remove_entity_effect', { entityId: entity.id, effectId: STATUS_EFFECTS.indexOf(id) });
    },
    sendVelocity: ({ id }, velocity) =>
      client.write('entity_velocity', { entityId: id, velocity: inVelocityUnits(velocity) }),
    sendHurt(entity, source) {
      client.write('damage_event', damageFields(entity, source));
      // A client plays the sound of its own player itself.
      if (entity === player || NOT_LIVING.test(entity.type)) return;
      const sound = entity.type === 'minecraft:player' ? 'entity.player.hurt' : 'entity.generic.hurt';
      client.write('sound_effect', soundFields(sound, entity.pos, { soundCategory: 'neutral' }));
    },
    sendTotemUsed: ({ id }) => client.write('entity_status', { entityId: id, entityStatus: TOTEM_STATUS }),
    sendDeath(entity, message) {
      if (entity === player) client.write('death_combat_event', { playerId: entity.id, message: componentOf(message) });
      else if (!NOT_LIVING.test(entity.type))
        client.write('entity_status', { entityId: entity.id, entityStatus: DIED_STATUS });
    },
    sendTime() {
      const { sky, ticks } = player.world.server;
      client.write('update_time', { age: BigInt(ticks), time: BigInt(sky.timeOfDay), tickDayTime: sky.advances });
    },
    sendWeather() {
      const { weather } = player.world;
      changeState(weather === 'clear' ? 'stop_raining' : 'start_raining', 0);
      // That alone would leave the rain at the strength that it had before.
      changeState('rain_level_change', Number(weather !== 'clear'));
      changeState('thunder_level_change', Number(weather === 'thunder'));
    },
    sendSound: ({ id, pos, category, volume, pitch }) =>
      client.write('sound_effect', soundFields(id, pos, { soundCategory: category, volume, pitch })),
    sendParticles(particles) {
      const { id, pos, count, spread, speed } = particles;
      const fields = particleFields(id, pos, { count, size: spread, longDistance: false, data: dataOf(particles) });
      client.write('world_particles', { ...fields, velocityOffset: speed });
    },
    sendBlock: (location) =>
      client.write('block_change', { location, type: shownStateId(player.world.getBlockState(location)) }),
    sendListEntry(other) {
      const { uuid, listName } = other;
      const data = [
        { uuid, listed: Number(!other.isHiddenFrom(player)), displayName: listName && componentOf(listName) },
      ];
      client.write('player_info', { action: { update_listed: true, update_display_name: true }, data });
    },
  };
}
