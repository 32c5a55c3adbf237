import { PacketByteBuf } from '@twillmc/codec';
import type { OutgoingChange } from './outgoing-change.js';
import { LIST_BUDGET, LIST_CHANGE_OVERHEAD } from './sync-format.js';

const scratch = /* @__PURE__ */ new PacketByteBuf();

function pack(changes: readonly OutgoingChange[]): Uint8Array[] {
  const bodies: Uint8Array[] = [];
  for (let start = 0, end = 0; start < changes.length; start = end) {
    for (let budget = LIST_BUDGET; end < changes.length; end++) {
      budget -= LIST_CHANGE_OVERHEAD + (changes[end] as OutgoingChange).dataLength;
      if (budget < 0) break;
    }
    scratch.clear().writeVarInt(end - start);
    for (let i = start; i < end; i++) scratch.writeBytes((changes[i] as OutgoingChange).bytes);
    bodies.push(scratch.toBytes());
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
