import type { NbtElement } from '@twillmc/codec';
import { type Event, type Identifier, messageOf, report } from '@twillmc/core';
import { MinecraftClient } from '@twillmc/game';
import type { RegisteredType } from './attachment-type.js';
import { serverOf } from './holder.js';
import type { Viewer } from './sync/viewer.js';

/** What one object holds under one attachment id. It stays when the value is removed. */
export class Slot {
  /** Absent while the slot holds only a saved entry that no loaded mod has claimed. */
  type: RegisteredType | undefined = undefined;
  value: unknown = undefined;
  /** The last saved form that was valid, or an entry that this process cannot read. */
  tag: NbtElement | undefined = undefined;
  /** Unreadable entries that a new value has replaced. They are saved beside it. */
  displaced: NbtElement[] | undefined = undefined;
  /** What the end of the tick has to send. */
  pending: 'change' | 'refresh' | undefined = undefined;
  /** Under a mod's own predicate, the viewers that have the value. */
  sentTo: WeakSet<object> | undefined = undefined;
  /** The viewers that a change goes to, while that is known. */
  audience: readonly Viewer[] | undefined = undefined;
  onSet: Event<(oldValue: unknown, newValue: unknown) => void> | undefined = undefined;
}

const slotsByHolder = new WeakMap<object, Map<string, Slot>>();

/** An object's slots by id, if it ever had any. */
export function existingSlots(holder: object): Map<string, Slot> | undefined {
  return slotsByHolder.get(holder);
}

/** An object's slots by id. */
export function slotsOf(holder: object): Map<string, Slot> {
  let slots = slotsByHolder.get(holder);
  if (!slots) {
    slots = new Map();
    slotsByHolder.set(holder, slots);
  }
  return slots;
}

const reportedByOwner = new WeakMap<object, Set<string>>();

/** Reports a fault of one attachment id once for each server or client, however many objects have it. */
export function reportOnce(holder: object, code: string, id: string, message: string): void {
  const owner = serverOf(holder) ?? (holder instanceof MinecraftClient ? holder : reportedByOwner);
  const reported = reportedByOwner.get(owner) ?? new Set();
  reportedByOwner.set(owner, reported);
  if (reported.has(`${code} ${id}`)) return;
  reported.add(`${code} ${id}`);
  report({ code, id, message });
}

/** Gives a slot to `type`, and reads its saved entry. The type may be new, or that of a mod which was loaded again. */
export function claim(holder: object, slot: Slot, type: RegisteredType): void {
  slot.type = type;
  slot.value = undefined;
  if (!slot.tag) return;
  try {
    if (!type.persistence) throw new Error('Its type is not persistent');
    slot.value = type.persistence.read(slot.tag);
  } catch (error) {
    reportUnreadable(holder, type.id, error);
  }
}

function reportUnreadable(holder: object, id: Identifier, error: unknown): void {
  const message = `A saved value of ${id} cannot be read, and is kept as it is. ${messageOf(error)}`;
  reportOnce(holder, 'UNREADABLE_ATTACHMENT', id, message);
}
