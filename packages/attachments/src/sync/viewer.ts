import { PacketByteBuf } from '@twillmc/codec';
import type { Identifier } from '@twillmc/core';
import type { ServerPlayNetworkHandler } from '@twillmc/networking';
import type { RegisteredType, Sync } from '../attachment-type.js';
import type { OutgoingChange } from './outgoing-change.js';
import { LIST_BUDGET, LIST_CHANGE_OVERHEAD, LIST_MAX_DATA_BYTES, sendsSingleChanges } from './sync-format.js';
import { syncPayloads } from './sync-payloads.js';

const scratch = /* @__PURE__ */ new PacketByteBuf();

/** A player's client, as a receiver of values. It lasts for one play phase, through respawns. */
export class Viewer {
  readonly handler: ServerPlayNetworkHandler;
  /** The types that the client knows. Any other would disconnect a Fabric client. */
  readonly accepted: ReadonlySet<Identifier>;
  /** Whether its version has one change to a payload, and global values. */
  readonly singleChanges: boolean;
  /** What waits for {@link Viewer.flush}. */
  readonly outbox: OutgoingChange[] = [];

  constructor(handler: ServerPlayNetworkHandler, accepted: ReadonlySet<Identifier>) {
    this.handler = handler;
    this.accepted = accepted;
    this.singleChanges = sendsSingleChanges(handler.connection.minecraftVersion);
  }

  /** The most bytes of a value, with its flag, that this client's version takes. */
  limitFor(type: RegisteredType): number {
    const { maxSize } = type.sync as Sync;
    return this.singleChanges ? maxSize : Math.min(maxSize, LIST_MAX_DATA_BYTES);
  }

  /** Sends the outbox, in as few payloads as the version allows. */
  flush(): void {
    const changes = this.outbox.splice(0);
    for (let start = 0; start < changes.length; ) {
      if (this.singleChanges) this.#send((changes[start++] as OutgoingChange).bytes);
      else start = this.#sendList(changes, start);
    }
  }

  #sendList(changes: readonly OutgoingChange[], start: number): number {
    let end = start;
    for (let budget = LIST_BUDGET; end < changes.length; end++) {
      budget -= LIST_CHANGE_OVERHEAD + (changes[end] as OutgoingChange).dataLength;
      if (budget < 0) break;
    }
    scratch.clear().writeVarInt(end - start);
    for (let i = start; i < end; i++) scratch.writeBytes((changes[i] as OutgoingChange).bytes);
    this.#send(scratch.toBytes());
    return end;
  }

  #send(body: Uint8Array): void {
    this.handler.sendPacket({ type: syncPayloads().changes, body });
  }
}
