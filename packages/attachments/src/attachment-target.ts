import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { type Event, EventFactory, type Identifier, messageOf, TwillError } from '@twillmc/core';
import { ATTACHMENTS_KEY, captureAttachments, readAttachments } from './attachment-nbt.js';
import type { AttachmentType, DefaultedAttachmentType, RegisteredType } from './attachment-type.js';
import { type ServerHolder, serverOf } from './holder.js';
import { claim, existingSlots, Slot, slotsOf } from './slot.js';
import { queueSync } from './sync/pending-changes.js';

const targets = new WeakMap<object, AttachmentTarget>();

function notAType(given: unknown): TwillError {
  const message =
    'buildAndRegister' in Object(given)
      ? 'This attachment is still a builder. End it with .buildAndRegister(id)'
      : `${typeof given === 'object' ? 'This object' : String(given)} is not a type from AttachmentRegistry`;
  return new TwillError('INVALID_ARGUMENT', message);
}

function toTag({ id, persistence }: RegisteredType, value: unknown): NbtElement | undefined {
  try {
    return value === undefined ? undefined : persistence?.write(value);
  } catch (cause) {
    throw new TwillError('INVALID_VALUE', `Attachment ${id}: ${messageOf(cause)}`, { cause });
  }
}

/**
 * The data attached to one object. On a server's entities, block entities, chunks and worlds, and on the server itself,
 * it is saved and synced as its type says. Any other object just holds it, for as long as that object lives.
 *
 * @example
 * AttachmentTarget.of(player).modifyAttached(THIRST, (level = 20) => level - 1);
 */
export class AttachmentTarget {
  /** The key under which attachments are saved. */
  static readonly NBT_ATTACHMENT_KEY: string = ATTACHMENTS_KEY;

  readonly #holder: object;
  readonly #slots: Map<string, Slot>;
  // Among many objects the map is rarely in the processor's cache, and most uses repeat the last type.
  #lastSlot: Slot | undefined;

  private constructor(holder: object) {
    this.#holder = holder;
    this.#slots = slotsOf(holder);
  }

  /** The attachments of any object. Those of a server as a whole reach `AttachmentTarget.of(client)`. */
  static of(holder: object): AttachmentTarget {
    let target = targets.get(holder);
    if (!target) {
      if (Object(holder) !== holder)
        throw new TwillError('INVALID_ARGUMENT', `Data is attached to objects, not to ${holder}`);
      target = new AttachmentTarget(holder);
      targets.set(holder, target);
    }
    return target;
  }

  /** The value, if there is one. The initializer is not used. */
  getAttached<A>(type: AttachmentType<A>): A | undefined {
    return this.#find(type as RegisteredType)?.value as A | undefined;
  }

  /** The value. Throws `NOT_ATTACHED` if there is none. */
  getAttachedOrThrow<A>(type: AttachmentType<A>): A {
    const value = this.getAttached(type);
    if (value === undefined) throw new TwillError('NOT_ATTACHED', `This object has no ${type.id}`);
    return value;
  }

  /** The value, after setting `defaultValue` if there was none. */
  getAttachedOrSet<A>(type: AttachmentType<A>, defaultValue: NoInfer<A>): A {
    return this.getAttachedOrCreate(type, () => defaultValue);
  }

  /** The value, after setting the type's first value if there was none. */
  getAttachedOrCreate<A>(type: DefaultedAttachmentType<A>): A;
  /** The value, after setting what `initializer` gives if there was none. */
  getAttachedOrCreate<A>(type: AttachmentType<A>, initializer: () => NoInfer<A>): A;
  getAttachedOrCreate<A>(type: AttachmentType<A>, initializer: (() => A) | undefined = type.initializer): A {
    const present = this.getAttached(type);
    if (!initializer) throw new TwillError('NO_INITIALIZER', `${type.id} has no initializer, so pass one`);
    if (present !== undefined) return present;
    const value = initializer();
    if (value === undefined || value === null)
      throw new TwillError('INVALID_VALUE', `The first value of ${type.id} is ${value}`);
    this.setAttached(type, value);
    return value;
  }

  /** The value, or else `defaultValue`, which is not set. */
  getAttachedOrElse<A, Default = A>(type: AttachmentType<A>, defaultValue: Default): A | Default {
    return this.getAttached(type) ?? defaultValue;
  }

  /** The value, or else what `supplier` gives, which is not set. */
  getAttachedOrGet<A, Default = A>(type: AttachmentType<A>, supplier: () => Default): A | Default {
    return this.getAttached(type) ?? supplier();
  }

  /** Whether there is a value. */
  hasAttached<A>(type: AttachmentType<A>): boolean {
    return this.getAttached(type) !== undefined;
  }

  /**
   * Sets the value, or removes it for `null` or `undefined`, and gives the previous one. Setting an equal primitive
   * does nothing. A value that the type's schema refuses throws `INVALID_VALUE`, and changes nothing.
   */
  setAttached<A>(type: AttachmentType<A>, value: NoInfer<A> | null | undefined): A | undefined {
    const registered = type as RegisteredType;
    const next = value ?? undefined;
    const previous = this.getAttached(type);
    if (Object.is(previous, next) && typeof next !== 'object') return previous;

    const tag = toTag(registered, next);
    const slot = this.#ensure(registered);
    if (slot.tag && (previous === undefined || !type.isPersistent))
      slot.displaced = [...(slot.displaced ?? []), slot.tag];
    slot.value = next;
    slot.tag = tag;

    const holder = this.#holder as ServerHolder;
    const server = serverOf(holder);
    if (server && type.isPersistent) holder.markDirty();
    if (server && type.isSynced) queueSync(server, holder, slot, 'change');
    slot.onSet?.invoker()(previous, next);
    registered.changed.invoker()(holder, previous, next);
    return previous;
  }

  /** Removes the value, and gives it. */
  removeAttached<A>(type: AttachmentType<A>): A | undefined {
    return this.setAttached(type, undefined);
  }

  /** Sets what `modifier` makes of the value, and gives the previous one. */
  modifyAttached<A>(
    type: AttachmentType<A>,
    modifier: (value: A | undefined) => NoInfer<A> | null | undefined,
  ): A | undefined {
    return this.setAttached(type, modifier(this.getAttached(type)));
  }

  /** Has a value that was changed in place saved, synced and announced. */
  markChanged<A>(type: AttachmentType<A>): void {
    this.setAttached(type, this.getAttached(type));
  }

  /** Fires when this object's value is set or removed. The type's `changed` event also outlasts a respawn. */
  onAttachedSet<A>(type: AttachmentType<A>): Event<(oldValue: A | undefined, newValue: A | undefined) => void> {
    const slot = this.#ensure(type as RegisteredType);
    slot.onSet ??= EventFactory.create({ name: `onAttachedSet ${type.id}` });
    return slot.onSet as Event<(oldValue: A | undefined, newValue: A | undefined) => void>;
  }

  /** Every value, by the id of its type. */
  entries(): [id: Identifier, value: unknown][] {
    return [...this.#slots.values()].flatMap(({ type, value }): [Identifier, unknown][] =>
      type && value !== undefined ? [[type.id, value]] : [],
    );
  }

  /** `compound` with the persistent values under `fabric:attachments`, for saving an object of your own. */
  writeNbt(compound: NbtCompound = Nbt.compound({})): NbtCompound {
    return captureAttachments(this.#holder)(compound);
  }

  /**
   * Takes the values that {@link AttachmentTarget.writeNbt} saved, and leaves the others. No event fires. On an object
   * of a server, they are saved and synced like any change.
   */
  readNbt(compound: NbtCompound): void {
    const holder = this.#holder as ServerHolder;
    const loaded = readAttachments(holder, compound);
    const server = serverOf(holder);
    if (!server || loaded.length === 0) return;
    holder.markDirty();
    for (const slot of loaded) if (slot.type?.isSynced) queueSync(server, holder, slot, 'change');
  }

  #find(type: RegisteredType): Slot | undefined {
    if (this.#lastSlot && this.#lastSlot.type === type) return this.#lastSlot;
    const slot = this.#slots.get(type.id);
    if (!slot && !type.changed) throw notAType(type);
    if (slot && slot.type !== type) claim(this.#holder, slot, type);
    this.#lastSlot = slot;
    return slot;
  }

  #ensure(type: RegisteredType): Slot {
    let slot = this.#find(type);
    if (!slot) {
      slot = new Slot();
      slot.type = type;
      this.#slots.set(type.id, slot);
    }
    return slot;
  }
}

/** The ids and values that an object has, without giving it a place for any. For inspectors. */
export function peekAttachments(holder: object): [id: Identifier, value: unknown][] {
  return existingSlots(holder) ? AttachmentTarget.of(holder).entries() : [];
}
