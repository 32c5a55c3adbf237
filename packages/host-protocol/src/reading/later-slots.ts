import type { Fields } from '../client-internals.js';
import type { Read } from './layout.js';
import { PacketCursor } from './packet-cursor.js';

// Each byte is tried as the start of a stack, and each slot has a flag for each byte.
const MAX_BYTES = 16_384;
const MAX_SLOTS = 512;

/** What the bytes from one offset would be as a stack. */
interface Candidate {
  readonly stack: Fields;
  /** Where it ends. If it is incomplete, where its unreadable value begins, which may end anywhere later. */
  readonly end: number;
}

function tryStack(readStack: Read, { content }: PacketCursor, bytes: Buffer, at: number): Candidate | undefined {
  const cursor = new PacketCursor(bytes, at, content, 'codecs');
  try {
    const stack = readStack(cursor, undefined) as Fields & { itemCount: number; itemId: number };
    const items = content.idsOf('minecraft:item');
    const isItem = stack.itemId > 0 && (items ? items.has(stack.itemId) : stack.itemId in content.data.items);
    // The server has named all its components, so a nameless one is no component.
    const isPossible =
      stack.itemCount === 0 || (stack.itemCount > 0 && isItem && typeof cursor.unreadable?.id !== 'number');
    return isPossible ? { stack, end: cursor.at } : undefined;
  } catch {
    return undefined;
  }
}

/** For each slot, the offsets from which it and the slots after it can fill the bytes exactly. */
function startsThatFit(candidates: readonly (Candidate | undefined)[], count: number): Set<number>[] {
  const starts = [new Set([candidates.length])];
  while (starts.length <= count) {
    const following = starts[0] as Set<number>;
    const latest = Math.max(...following);
    const fitting = new Set<number>();
    for (const [at, candidate] of candidates.entries()) {
      if (!candidate) continue;
      const leadsToNextSlot = candidate.stack.incomplete ? candidate.end <= latest : following.has(candidate.end);
      if (leadsToNextSlot) fitting.add(at);
    }
    starts.unshift(fitting);
  }
  return starts.slice(0, count);
}

/**
 * The last `count` stacks of a packet, after a value of unknown length. The packet still has to end with that many, so
 * this tries every length. A stack is given only if all the lengths that fit agree on it: the true one is among them.
 */
export function findLaterSlots(readStack: Read, stopped: PacketCursor, count: number): (Fields | undefined)[] {
  const bytes = stopped.bytes.subarray(stopped.at);
  if (typeof stopped.unreadable?.id === 'number' || bytes.length > MAX_BYTES || count > MAX_SLOTS)
    return Array.from({ length: count });
  const candidates = Array.from(bytes, (_, at) => tryStack(readStack, stopped, bytes, at));

  let earliestUnknownEnd = 0;
  let ends = new Set<number>();
  return startsThatFit(candidates, count).map((fitting) => {
    const starts = [...fitting].filter((at) => at >= earliestUnknownEnd || ends.has(at));
    const found = starts.map((at) => candidates[at] as Candidate);
    earliestUnknownEnd = Math.min(...found.filter(({ stack }) => stack.incomplete).map(({ end }) => end));
    ends = new Set(found.map(({ end }) => end));
    const encodings = starts.map((at, index) => bytes.subarray(at, found[index]?.end));
    return encodings.every((text) => text.equals(encodings[0] as Buffer)) ? found[0]?.stack : undefined;
  });
}
