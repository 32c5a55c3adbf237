import type { AttachmentSlot } from '../attachment-slot.js';
import type { RegisteredType, SyncSettings } from '../attachment-type.js';
import type { ServerHolder } from '../holder.js';
import { reportOnce } from '../report-once.js';
import { encodeChange, type OutgoingChange } from './outgoing-change.js';
import type { Viewer } from './viewer.js';

/**
 * What is known of a viewer's copy of a value. `absent`: the target was just sent, without values. `outdated`: the
 * value has changed. `current`: only the predicate may have.
 */
export type CopyState = 'absent' | 'outdated' | 'current';

/** One slot on its way to its viewers. Its value and its removal are each encoded at most once, and only if needed. */
export class Delivery {
  readonly #holder: ServerHolder;
  readonly #slot: AttachmentSlot;
  readonly #type: RegisteredType;
  readonly #sync: SyncSettings;
  #isEncoded = false;
  /** Stays `undefined` if the codec refuses the value. */
  #value: OutgoingChange | undefined;
  #removal: OutgoingChange | undefined;

  /** The slot must have a synced type. */
  constructor(holder: ServerHolder, slot: AttachmentSlot) {
    this.#holder = holder;
    this.#slot = slot;
    this.#type = slot.type as RegisteredType;
    this.#sync = this.#type.sync as SyncSettings;
  }

  /** Queues for a viewer whatever brings its copy up to date. The viewer must accept the slot's type. */
  offer(viewer: Viewer, copy: CopyState): void {
    const slot = this.#slot;
    const { predicate, hasCustomPredicate } = this.#sync;
    // An async predicate returns a promise, which must not pass for a yes.
    const mayHaveValue = predicate(this.#holder, viewer.handler.player) === true;
    const wasSent = hasCustomPredicate ? slot.sentTo?.has(viewer) === true : mayHaveValue;
    const hasCopy = copy !== 'absent' && wasSent;
    if (mayHaveValue && hasCopy && copy === 'current') return;

    const value = mayHaveValue && slot.value !== undefined ? this.#encodedValueFor(viewer) : undefined;
    if (value) {
      viewer.enqueue(value);
    } else if (hasCopy) {
      // A value that cannot be sent is removed too, or the client would take its old copy for the current one.
      this.#removal ??= encodeChange(this.#holder, this.#type, undefined);
      viewer.enqueue(this.#removal as OutgoingChange);
    }
    if (!hasCustomPredicate) return;
    slot.sentTo ??= new WeakSet();
    if (value) slot.sentTo.add(viewer);
    else slot.sentTo.delete(viewer);
  }

  #encodedValueFor(viewer: Viewer): OutgoingChange | undefined {
    const type = this.#type;
    if (!this.#isEncoded) {
      this.#value = encodeChange(this.#holder, type, this.#slot.value);
      this.#isEncoded = true;
    }
    const limit = viewer.limitFor(this.#sync);
    if (!this.#value || this.#value.dataLength <= limit) return this.#value;
    const size = `${this.#value.dataLength} bytes; on Minecraft ${viewer.handler.connection.minecraftVersion} the limit is ${limit}`;
    reportOnce(
      this.#holder,
      'ATTACHMENT_TOO_LARGE',
      type.id,
      `A value of ${type.id} is not sent. With its flag it has ${size}`,
    );
    return undefined;
  }
}
