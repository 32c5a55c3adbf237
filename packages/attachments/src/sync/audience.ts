import type { Identifier } from '@twillmc/core';
import { BlockEntity, MinecraftServer, ServerPlayerEntity, ServerWorld } from '@twillmc/game';
import { type AttachmentSlot, existingSlots } from '../attachment-slot.js';
import type { RegisteredType } from '../attachment-type.js';
import type { ServerHolder } from '../holder.js';
import type { Viewer } from './viewer.js';

/** The players whose clients take any synced type. */
export const viewers: WeakMap<ServerPlayerEntity, Viewer> = /* @__PURE__ */ new WeakMap();

function viewersAccepting(players: Iterable<ServerPlayerEntity>, holder: ServerHolder, id: Identifier): Viewer[] {
  const found: Viewer[] = [];
  for (const player of players) {
    const viewer = viewers.get(player);
    if (viewer?.accepts(holder, id)) found.push(viewer);
  }
  return found;
}

/** Finds the viewers of one tick's changes. */
export class Audiences {
  readonly #byFirstViewer = new Map<Viewer | undefined, readonly Viewer[]>();

  /**
   * The viewers who have an object and know a slot's type. Values change far more often than watchers do, so where the
   * watchers alone decide, the slot keeps the answer until {@link forgetAudiences}.
   */
  of(holder: ServerHolder, slot: AttachmentSlot): readonly Viewer[] {
    if (holder instanceof BlockEntity && holder.removed) return [];
    if (slot.audience) return slot.audience;
    const { id } = slot.type as RegisteredType;
    if (holder instanceof ServerWorld || holder instanceof MinecraftServer)
      return viewersAccepting(holder.players, holder, id);
    if (holder instanceof ServerPlayerEntity)
      return holder.removed ? [] : viewersAccepting([holder, ...holder.watchers], holder, id);
    const { watchers } = holder instanceof BlockEntity ? holder.chunk : holder;
    slot.audience = this.#reuseEqual(viewersAccepting(watchers, holder, id));
    return slot.audience;
  }

  /** Objects in one place have the same viewers, and need only one array between them. */
  #reuseEqual(audience: readonly Viewer[]): readonly Viewer[] {
    const known = this.#byFirstViewer.get(audience[0]);
    if (known?.length === audience.length && known.every((viewer, i) => viewer === audience[i])) return known;
    this.#byFirstViewer.set(audience[0], audience);
    return audience;
  }
}

/** Drops the viewers that these objects' slots have cached. Call it when their watchers change. */
export function forgetAudiences(holders: readonly ServerHolder[]): void {
  for (const holder of holders) {
    for (const slot of existingSlots(holder)?.values() ?? []) slot.audience = undefined;
  }
}
