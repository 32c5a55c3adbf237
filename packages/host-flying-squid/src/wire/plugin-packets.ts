import { TwillError } from '@twillmc/core';
import type { Fields } from '@twillmc/host-protocol/internal';
import { library } from '../squid/library.js';

// flying-squid and the plugins written for it fill packets in as earlier versions of the game wanted them.

type Packet = readonly [name: string, fields: object];

const HURT_ANIMATION = 1;
const SHOWS_PARTICLES = 0b010;
const SHOWS_ICON = 0b100;
/** 3.9 blocks a tick, in 8000ths. */
const MAX_VELOCITY = 31_200;

function check(known: unknown, what: string): void {
  if (!known) throw new TwillError('UNKNOWN_ID', `There is no ${what}`);
}

function clamp(value: unknown, min: number, max: number): number {
  return Math.max(min, Math.min(max, Number(value) || 0));
}

function checkEffect({ effectId }: Fields): void {
  check(library().registry.effects[effectId as number], `effect ${effectId}`);
}

/** Given a number for its type, the library writes a datum without its value. */
function withTypeName(datum: Fields): Fields {
  const { types } = library().registry.protocol as unknown as {
    types: { entityMetadataEntry: [string, [unknown, { type: [string, { mappings: Record<number, string> }] }]] };
  };
  return { ...datum, type: types.entityMetadataEntry[1][1].type[1].mappings[datum.type as number] ?? datum.type };
}

const CORRECTIONS: Readonly<Record<string, (fields: Fields) => Packet | object | undefined>> = {
  // Only its block updates write this one, with wrong positions. Every change is sent as it is made.
  multi_block_change: () => undefined,
  // Without the flag, the sun stands still and jumps once a second.
  update_time: (fields) => ({ tickDayTime: true, ...fields }),
  animation: (fields) => (fields.animation === HURT_ANIMATION ? ['hurt_animation', { yaw: 0, ...fields }] : fields),
  entity_metadata: (fields) => ({ ...fields, metadata: (fields.metadata as Fields[]).map(withTypeName) }),
  entity_effect(fields) {
    checkEffect(fields);
    return { flags: fields.hideParticles ? 0 : SHOWS_PARTICLES | SHOWS_ICON, ...fields };
  },
  remove_entity_effect(fields) {
    checkEffect(fields);
    return fields;
  },
  entity_velocity({ entityId, velocity }) {
    const [x, y, z] = ['x', 'y', 'z'].map((axis) => clamp((velocity as Fields)[axis], -MAX_VELOCITY, MAX_VELOCITY));
    return { entityId, velocity: { x, y, z } };
  },
  block_change(fields) {
    check(library().registry.blocksByStateId[fields.type as number], `block state ${fields.type}`);
    return fields;
  },
  block_action(fields) {
    check(library().registry.blocks[fields.blockId as number], `block ${fields.blockId}`);
    return fields;
  },
};

/**
 * A packet as a 1.21.4 client needs it, or `undefined` if it must not be sent. Throws `UNKNOWN_ID` for an id that would
 * make the client disconnect.
 */
export function correctPacket(name: string, fields: object): Packet | undefined {
  const correct = CORRECTIONS[name];
  const corrected = correct ? correct(fields as Fields) : fields;
  if (!corrected) return undefined;
  // A correction that changes the packet's name returns a whole packet.
  return Array.isArray(corrected) ? (corrected as unknown as Packet) : [name, corrected];
}
