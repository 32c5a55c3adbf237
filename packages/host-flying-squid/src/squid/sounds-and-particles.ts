import { TwillError } from '@twillmc/core';
import type { Vec3 } from 'vec3';
import { type ParticleOptions, particleFields } from '../wire/particles.js';
import { type SoundOptions, soundFields } from '../wire/sounds.js';
import type { FlyingSquid, PlayerHandle } from './types.js';

/** Who is sent a sound or particles. Default: the players within 32 blocks. */
interface Audience {
  readonly whitelist?: PlayerHandle | PlayerHandle[];
  readonly blacklist?: PlayerHandle[];
  readonly radius?: number;
}

/** Replaces flying-squid's, which send a sound with the position, pitch and name of 1.8, and every particle as a bubble. */
export function addSoundsAndParticles(squid: FlyingSquid): void {
  const playersOf = (world: object, position: Vec3 | null, audience: Audience): PlayerHandle[] => {
    const { whitelist, blacklist = [], radius = 32 } = audience;
    const players = whitelist ? [whitelist].flat() : squid.getNearby({ world, position, radius });
    return players.filter((player) => !blacklist.includes(player));
  };
  const playSound = (sound: string, world: object, pos: Vec3 | null, options: SoundOptions & Audience = {}): void => {
    for (const player of playersOf(world, pos, options))
      squid._writeArray('sound_effect', soundFields(sound, pos ?? player.position, options), [player]);
  };
  const emitParticle = (
    particle: string | number,
    world: object,
    pos: Vec3,
    options: ParticleOptions & Audience = {},
  ) => squid._writeArray('world_particles', particleFields(particle, pos, options), playersOf(world, pos, options));
  Object.assign(squid, {
    playSound,
    emitParticle,
    playSoundId(id: number, world: object, pos: Vec3 | null, options?: SoundOptions & Audience): void {
      const { sounds } = squid.registry as unknown as { sounds: Record<number, { name: string }> };
      if (!sounds[id]) throw new TwillError('UNKNOWN_ID', `There is no sound ${id}`);
      playSound(sounds[id].name, world, pos, options);
    },
    playNoteBlock(note: number, world: object, pos: Vec3, { instrument = 'harp', particle = true } = {}): void {
      // With a count of 0, the size along x is the colour.
      if (particle)
        emitParticle('note', world, pos.offset(0.5, 1.2, 0.5), { count: 0, size: { x: note / 24, y: 0, z: 0 } });
      playSound(`note.${instrument}`, world, pos, { pitch: 2 ** (note / 12 - 1), soundCategory: 'record' });
    },
  });
}
