import type { BlockPos } from '@twillmc/core';
import type { BlockState, BlockView } from '@twillmc/game';
import type { Fields } from '@twillmc/host-protocol/internal';
import { blockStates, shownStateId } from '../game/game-data.js';
import type { ClientView } from './client-view.js';
import { type StandInSlot, slotInView } from './stand-in-slots.js';

const BLOCK_BROKEN_EVENT = 2001;
const BLOCK_PARTICLES = /^(block|falling_dust|dust_pillar)/;

function idInView(view: ClientView, stateId: unknown, real?: BlockState): number {
  // A plugin may show a block that is not there.
  return view.stateIdOf(real && shownStateId(real) === stateId ? real : blockStates().fromId(stateId as number));
}

function particleInView(view: ClientView, particle: Fields): Fields {
  if (particle.type === 'item') return { ...particle, data: slotInView(view, particle.data as StandInSlot) };
  return BLOCK_PARTICLES.test(String(particle.type)) ? { ...particle, data: idInView(view, particle.data) } : particle;
}

/** A packet that was made for a client which knows nothing of the mods, as one with `view` needs it. Chunks are made for a view. */
export function packetInView(view: ClientView, world: BlockView, name: string, fields: Fields): Fields {
  const slot = (value: unknown): unknown => value && slotInView(view, value as StandInSlot);
  const each = (key: string, change: (entry: Fields) => unknown): Fields => ({
    ...fields,
    [key]: (fields[key] as Fields[]).map(change),
  });
  switch (name) {
    case 'block_change':
      return { ...fields, type: idInView(view, fields.type, world.getBlockState(fields.location as BlockPos)) };
    case 'world_event':
      if (fields.effectId !== BLOCK_BROKEN_EVENT) return fields;
      return { ...fields, data: idInView(view, fields.data, fields.state as BlockState | undefined) };
    case 'world_particles':
      return { ...fields, particle: particleInView(view, fields.particle as Fields) };
    case 'window_items':
      return { ...each('items', slot), carriedItem: slot(fields.carriedItem) };
    case 'set_slot':
      return { ...fields, item: slot(fields.item) };
    case 'set_cursor_item':
    case 'set_player_inventory':
      return { ...fields, contents: slot(fields.contents) };
    case 'entity_equipment':
      return each('equipments', (entry) => ({ ...entry, item: slot(entry.item) }));
    case 'entity_metadata':
      return each('metadata', (entry) =>
        entry.type === 'item_stack' ? { ...entry, value: slot(entry.value) } : entry,
      );
    default:
      return fields;
  }
}
