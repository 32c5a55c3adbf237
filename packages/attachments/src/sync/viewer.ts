import type { Identifier } from '@twillmc/core';
import { MinecraftServer } from '@twillmc/game';
import type { ServerPlayNetworkHandler } from '@twillmc/networking';
import type { SyncSettings } from '../attachment-type.js';
import type { ServerHolder } from '../holder.js';
import { packLists } from './change-lists.js';
import type { OutgoingChange } from './outgoing-change.js';
import { LIST_MAX_DATA_BYTES, sendsSingleChanges } from './sync-format.js';
import { syncPayloads } from './sync-payloads.js';

/** A player's client, as a receiver of values. It lasts for one play phase, through respawns. */
export class Viewer {
  readonly handler: ServerPlayNetworkHandler;
  readonly #accepted: ReadonlySet<Identifier>;
  /** Whether its version has one change to a payload, and global values. */
  readonly #singleChanges: boolean;
  // Made when first needed: an array that outlasts ticks is in the old heap, where each push costs a write barrier.
  #outbox: OutgoingChange[] | undefined;

  constructor(handler: ServerPlayNetworkHandler, accepted: ReadonlySet<Identifier>) {
    this.handler = handler;
    this.#accepted = accepted;
    this.#singleChanges = sendsSingleChanges(handler.connection.minecraftVersion);
  }

  /** Whether the client knows a type, and can have it on this kind of object. Any other would disconnect Fabric. */
  accepts(holder: ServerHolder, id: Identifier): boolean {
    return this.#accepted.has(id) && (this.#singleChanges || !(holder instanceof MinecraftServer));
  }

  /** The most bytes of a value, with its flag, that this client's version takes. */
  limitFor({ maxSize }: SyncSettings): number {
    return this.#singleChanges ? maxSize : Math.min(maxSize, LIST_MAX_DATA_BYTES);
  }

  /** Keeps a change for {@link Viewer.flush}. */
  enqueue(change: OutgoingChange): void {
    if (this.#outbox) this.#outbox.push(change);
    else this.#outbox = [change];
  }

  /** Sends what is queued, in as few payloads as the version allows. */
  flush(): void {
    const changes = this.#outbox;
    if (!changes) return;
    this.#outbox = undefined;
    const bodies = this.#singleChanges ? changes.map(({ bytes }) => bytes) : packLists(changes);
    for (const body of bodies) this.handler.sendPacket({ type: syncPayloads().changes, body });
  }
}
