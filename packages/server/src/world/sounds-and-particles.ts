import { Identifier, type Vec3 } from '@twillmc/core';
import type { PlaySoundOptions, SpawnParticlesOptions } from '@twillmc/game';
import { checkInteger, checkNumber, checkOneOf, SOUND_CATEGORIES } from '@twillmc/game/internal';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { ManagedWorld } from './managed-world.js';
import { checkPoint } from './travel.js';

const HEARD_WITHIN = 16;
const SEEN_WITHIN = 32;
const MAX_PARTICLES = 10_000;

/** Who is sent a sound or particles: one player, or those of a world who are near. */
type Audience = ManagedPlayer | ManagedWorld;

function playersOf(audience: Audience, pos: Vec3, range: number): readonly ManagedPlayer[] {
  if ('packets' in audience) return audience.removed ? [] : [audience];
  return audience.server.players.filter((player) => player.world === audience && player.distanceTo(pos) <= range);
}

/** See `ServerWorld.playSound`. */
export function playSound(audience: Audience, id: Identifier, point: Vec3, options: PlaySoundOptions = {}): void {
  const sound = {
    id: Identifier.parse(id),
    pos: checkPoint(point),
    category: checkOneOf(options.category ?? 'master', "A sound's category", SOUND_CATEGORIES),
    volume: checkNumber(options.volume ?? 1, "A sound's volume", 0, 1e6),
    pitch: Math.max(0.5, Math.min(2, checkNumber(options.pitch ?? 1, "A sound's pitch"))),
  };
  for (const { packets } of playersOf(audience, point, HEARD_WITHIN * Math.max(1, sound.volume)))
    packets.sendSound(sound);
}

/** See `ServerWorld.spawnParticles`. */
export function spawnParticles(
  audience: Audience,
  id: Identifier,
  point: Vec3,
  options: SpawnParticlesOptions = {},
): void {
  const particles = {
    ...options,
    id: Identifier.parse(id),
    pos: checkPoint(point),
    count: checkInteger(options.count ?? 1, 'The count of particles', 0, MAX_PARTICLES),
    spread: checkPoint(options.spread ?? { x: 0, y: 0, z: 0 }),
    speed: checkNumber(options.speed ?? 0, 'The speed of particles', 0, 1000),
    color: checkInteger(options.color ?? 0xff0000, 'The colour of dust', 0, 0xffffff),
    scale: checkNumber(options.scale ?? 1, 'The scale of dust', 0.01, 4),
  };
  for (const { packets } of playersOf(audience, point, SEEN_WITHIN)) packets.sendParticles(particles);
}
