import type { NbtElement, PacketCodec } from '@twillmc/codec';
import { type Event, type Identifier, Registry } from '@twillmc/core';
import type { AttachmentSyncPredicate } from './sync/sync-predicate.js';

/** A kind of data that can be attached to game objects. `AttachmentRegistry` makes them. */
export interface AttachmentType<A> {
  readonly id: Identifier;
  /** Makes the first value, for `getAttachedOrCreate`. */
  readonly initializer: (() => A) | undefined;
  /** Whether values are saved. */
  readonly isPersistent: boolean;
  /** Whether values are sent to clients. */
  readonly isSynced: boolean;
  /** Whether a player keeps the value after dying. */
  readonly copyOnDeath: boolean;
  /**
   * Fires when a value is set or removed on any object, on a client also by sync. Loading a save does not fire it.
   *
   * @example
   * declare const MANA: AttachmentType<number>;
   * MANA.changed.register((holder, before, after) => console.log(`Mana went from ${before} to ${after}`));
   */
  readonly changed: Event<(holder: object, oldValue: A | undefined, newValue: A | undefined) => void>;
}

/** An attachment type with an initializer. */
export interface DefaultedAttachmentType<A> extends AttachmentType<A> {
  readonly initializer: () => A;
}

/** How values of a type become tags and back. Both throw for what does not fit. */
export interface Persistence {
  write(value: unknown): NbtElement;
  read(tag: NbtElement): unknown;
}

/** How values of a type reach clients. */
export interface SyncSettings {
  /** A flag, then the value unless it is `undefined`, which is a removal. */
  readonly dataCodec: PacketCodec<unknown>;
  readonly predicate: AttachmentSyncPredicate;
  /** Whether the predicate is a mod's own, whose answer can change. */
  readonly hasCustomPredicate: boolean;
  /** The most bytes of a value with its flag, on 26.1. */
  readonly maxSize: number;
}

/** An attachment type as this package sees it. */
export interface RegisteredType extends AttachmentType<unknown> {
  readonly persistence: Persistence | undefined;
  readonly sync: SyncSettings | undefined;
}

/** Every attachment type of the process. */
export const TYPES: Registry<RegisteredType> = /* @__PURE__ */ new Registry('fabric:attachment_type');
