import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { type Identifier, messageOf } from '@twillmc/core';
import { withUnreadable } from '@twillmc/saves/internal';
import { AttachmentSlot, assignType, existingSlots, slotsOf } from './attachment-slot.js';
import { TYPES } from './attachment-type.js';
import { reportOnce } from './report-once.js';

/** The key under which Fabric saves an object's attachments. */
export const ATTACHMENTS_KEY = 'fabric:attachments';

/** Loads the attachments in `compound` into an object, and returns their slots. Nothing is marked as changed. */
export function readAttachments(holder: object, compound: NbtCompound): AttachmentSlot[] {
  const saved = Nbt.get(compound, ATTACHMENTS_KEY, 'compound');
  const loaded: AttachmentSlot[] = [];
  for (const [id, tag] of Object.entries(saved?.value ?? {})) {
    const slot = slotsOf(holder).get(id) ?? new AttachmentSlot();
    slotsOf(holder).set(id, slot);
    slot.tag = tag;
    const type = TYPES.get(id as Identifier);
    if (type) {
      assignType(holder, slot, type);
    } else {
      const message = `No loaded mod defines the saved attachment ${id}. It is kept as it is`;
      reportOnce(holder, 'UNKNOWN_ATTACHMENT', id, message);
    }
    loaded.push(slot);
  }
  return loaded;
}

function currentTag(holder: object, id: string, slot: AttachmentSlot): NbtElement | undefined {
  try {
    // Written afresh, because a mutable value may have changed since it was set.
    if (slot.value !== undefined && slot.type?.persistence) slot.tag = slot.type.persistence.write(slot.value);
  } catch (error) {
    const message = `A value of ${id} was changed so that it cannot be saved; its last valid state is. ${messageOf(error)}`;
    reportOnce(holder, 'UNSAVABLE_ATTACHMENT', id, message);
  }
  return slot.tag;
}

type Entry = readonly [id: string, tag: NbtElement];

function withEntries(compound: NbtCompound, entries: readonly Entry[], displaced: readonly Entry[]): NbtCompound {
  const { [ATTACHMENTS_KEY]: previous, ...others } = compound.value;
  let result = Nbt.compound(others);
  if (previous && previous.type !== 'compound') result = withUnreadable(result, ATTACHMENTS_KEY, previous);
  for (const [id, tag] of displaced) result = withUnreadable(result, id, tag);
  if (entries.length === 0) return result;
  return Nbt.compound({ ...result.value, [ATTACHMENTS_KEY]: Nbt.compound(Object.fromEntries(entries)) });
}

function withoutAttachments(compound: NbtCompound): NbtCompound {
  return withEntries(compound, [], []);
}

/**
 * Takes an object's attachments as they are now. Returns the function that puts them into a compound, in place of those
 * it had. With none, the key is left out.
 */
export function captureAttachments(holder: object): (compound: NbtCompound) => NbtCompound {
  const slots = existingSlots(holder);
  if (!slots) return withoutAttachments;
  const entries: Entry[] = [];
  const displaced: Entry[] = [];
  for (const [id, slot] of slots) {
    const tag = currentTag(holder, id, slot);
    if (tag) entries.push([id, tag]);
    for (const old of slot.displaced ?? []) displaced.push([id, old]);
  }
  return (compound) => withEntries(compound, entries, displaced);
}
