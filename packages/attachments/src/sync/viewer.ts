import type { Identifier } from '@twillmc/core';
import type { ServerPlayNetworkHandler } from '@twillmc/networking';
import type { Sync } from '../attachment-type.js';
import { packLists } from './change-lists.js';
import type { OutgoingChange } from './outgoing-change.js';
import { LIST_MAX_DATA_BYTES, sendsSingleChanges } from './sync-format.js';
import { syncPayloads } from './sync-payloads.js';

/** A player's client, as a receiver of values. It lasts for one play phase, through respawns. */
export class Viewer {
  readonly handler: ServerPlayNetworkHandler;
  /** Whether its version has one change to a payload, and global values. */
  readonly singleChanges: boolean;
  /** What waits for {@link Viewer.flush}. */
  readonly outbox: OutgoingChange[] = [];
  readonly #accepted: ReadonlySet<Identifier>;
  #lastAccepted: Identifier | undefined;

  constructor(handler: ServerPlayNetworkHandler, accepted: ReadonlySet<Identifier>) {
    this.handler = handler;
    this.#accepted = accepted;
    this.singleChanges = sendsSingleChanges(handler.connection.minecraftVersion);
  }

  /** Whether the client knows a type. Any other would disconnect a Fabric client. */
  accepts(id: Identifier): boolean {
    if (id === this.#lastAccepted) return true;
    if (!this.#accepted.has(id)) return false;
    this.#lastAccepted = id;
    return true;
  }

  /** The most bytes of a value, with its flag, that this client's version takes. */
  limitFor({ maxSize }: Sync): number {
    return this.singleChanges ? maxSize : Math.min(maxSize, LIST_MAX_DATA_BYTES);
  }

  /** Sends the outbox, in as few payloads as the version allows. */
  flush(): void {
    const changes = this.outbox.splice(0);
    const bodies = this.singleChanges ? changes.map(({ bytes }) => bytes) : packLists(changes);
    for (const body of bodies) this.handler.sendPacket({ type: syncPayloads().changes, body });
  }
}
