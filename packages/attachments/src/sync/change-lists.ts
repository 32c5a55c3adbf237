import { PacketByteBuf } from '@twillmc/codec';
import type { OutgoingChange } from './outgoing-change.js';
import { LIST_BUDGET, LIST_CHANGE_OVERHEAD } from './sync-format.js';

const scratch = /* @__PURE__ */ new PacketByteBuf();

/** The index after the last change that fits into a list that begins at `start`. */
function endOfList(changes: readonly OutgoingChange[], start: number): number {
  let size = 0;
  for (let i = start; i < changes.length; i++) {
    size += LIST_CHANGE_OVERHEAD + (changes[i] as OutgoingChange).dataLength;
    if (size > LIST_BUDGET) return i;
  }
  return changes.length;
}

function pack(changes: readonly OutgoingChange[]): Uint8Array[] {
  const bodies: Uint8Array[] = [];
  let start = 0;
  while (start < changes.length) {
    const end = endOfList(changes, start);
    scratch.clear().writeVarInt(end - start);
    for (let i = start; i < end; i++) scratch.writeBytes((changes[i] as OutgoingChange).bytes);
    bodies.push(scratch.toBytes());
    start = end;
  }
  return bodies;
}

/** Packs changes into as few lists as hold them. Players in one place get the same changes, and share the work. */
export function packLists(changes: readonly OutgoingChange[]): readonly Uint8Array[] {
  const [first] = changes;
  if (!first) return [];
  const known = first.packedWith;
  if (known?.changes.length === changes.length && known.changes.every((change, i) => change === changes[i]))
    return known.bodies;
  first.packedWith = { changes, bodies: pack(changes) };
  return first.packedWith.bodies;
}
