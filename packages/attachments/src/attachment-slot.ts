import type { NbtElement } from '@twillmc/codec';
import { type Event, type Identifier, messageOf } from '@twillmc/core';
import type { RegisteredType } from './attachment-type.js';
import { reportOnce } from './report-once.js';
import type { Viewer } from './sync/viewer.js';

/** What one object holds under one attachment id. It stays when the value is removed. */
export class AttachmentSlot {
  /** Absent while the slot holds only a saved entry whose type no loaded mod defines. */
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

const slotsByHolder = new WeakMap<object, Map<string, AttachmentSlot>>();

/** An object's slots by id, if it ever had any. */
export function existingSlots(holder: object): Map<string, AttachmentSlot> | undefined {
  return slotsByHolder.get(holder);
}

/** An object's slots by id. */
export function slotsOf(holder: object): Map<string, AttachmentSlot> {
  let slots = slotsByHolder.get(holder);
  if (!slots) {
    slots = new Map();
    slotsByHolder.set(holder, slots);
  }
  return slots;
}

/** Sets a slot's type, and reads its saved entry with it. The type may be new, or that of a reloaded mod. */
export function assignType(holder: object, slot: AttachmentSlot, type: RegisteredType): void {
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
