import { TwillError, type Vec3 } from '@twillmc/core';
import { library } from '../squid/library.js';

/** How particles are shown. */
export interface ParticleOptions {
  /** How far they spread along each axis. */
  readonly size?: Vec3;
  /** With 0 there is one, and `size` is its velocity or colour. */
  readonly count?: number;
  readonly longDistance?: boolean;
  /** What the kind needs, as minecraft-protocol takes it, such as the state id for `block`. */
  readonly data?: unknown;
}

const RED = 0xff0000;
const WHITE = 0xffffff;

/** What the kinds that need data get, if the caller gives none. */
function defaultData(name: string, pos: Vec3): unknown {
  const { blocksByName, itemsByName } = library().registry;
  if (/^(block|falling_dust|dust_pillar)/.test(name)) return blocksByName.stone?.defaultState;
  const counts = { addedComponentCount: 0, removedComponentCount: 0, components: [], removeComponents: [] };
  const position = { x: Math.floor(pos.x), y: Math.floor(pos.y), z: Math.floor(pos.z) };
  return {
    dust: { color: RED, scale: 1 },
    dust_color_transition: { fromColor: RED, toColor: WHITE, scale: 1 },
    entity_effect: -1,
    item: { itemCount: 1, itemId: itemsByName.stone?.id, ...counts },
    sculk_charge: 0,
    shriek: 0,
    vibration: { positionType: 'block', position, ticks: 20 },
    trail: { target: pos, color: WHITE, duration: 20 },
  }[name];
}

/** The fields of a `world_particles`, for a particle's name or raw id. Throws `UNKNOWN_ID` if there is none. */
export function particleFields(particle: string | number, pos: Vec3, options: ParticleOptions = {}): object {
  const { size = { x: 1, y: 1, z: 1 }, count = 1, longDistance = true } = options;
  const wanted = typeof particle === 'string' ? particle.replace(/^minecraft:/, '') : particle;
  const known = library().registry.particlesArray.find(({ id, name }) => id === wanted || name === wanted);
  if (!known) throw new TwillError('UNKNOWN_ID', `There is no particle ${particle}`);
  const data = options.data ?? defaultData(known.name, pos);
  return {
    longDistance,
    alwaysShow: false,
    x: pos.x,
    y: pos.y,
    z: pos.z,
    offsetX: size.x,
    offsetY: size.y,
    offsetZ: size.z,
    velocityOffset: count === 0 ? 1 : 0,
    amount: count,
    // The protocol's table spells two names its own way. It takes a number too, but then writes no data.
    particle: data === undefined ? { type: known.id } : { type: known.name, data },
  };
}
