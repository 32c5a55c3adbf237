import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { type Event, EventFactory, type Identifier, messageOf, TwillError } from '@twillmc/core';
import { ATTACHMENTS_KEY, captureAttachments, readAttachments } from './attachment-nbt.js';
import { AttachmentSlot, assignType, existingSlots, slotsOf } from './attachment-slot.js';
import type { AttachmentType, DefaultedAttachmentType, RegisteredType } from './attachment-type.js';
import { type ServerHolder, serverOf } from './holder.js';
import { queueSync } from './sync/pending-changes.js';

const targets = new WeakMap<object, AttachmentTarget>();

function notAType(given: unknown): TwillError {
  if ('buildAndRegister' in Object(given)) {
    return new TwillError('INVALID_ARGUMENT', 'This attachment is still a builder. End it with .buildAndRegister(id)');
  }
  const shown = typeof given === 'object' ? 'This object' : String(given);
  return new TwillError('INVALID_ARGUMENT', `${shown} is not a type from AttachmentRegistry`);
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
 * A method throws `INVALID_ARGUMENT` if its `type` is not from `AttachmentRegistry`, such as an unfinished builder.
 *
 * @example
 * const MANA = AttachmentRegistry.createDefaulted('magic:mana', () => 100);
 * const data = AttachmentTarget.of(player);
 * data.getAttached(MANA); // undefined
 * data.getAttachedOrElse(MANA, 0); // 0
 * data.getAttachedOrCreate(MANA); // 100
 * data.removeAttached(MANA);
 */
export class AttachmentTarget {
  /** The key under which attachments are saved. */
  static readonly NBT_ATTACHMENT_KEY: string = ATTACHMENTS_KEY;

  readonly #holder: object;
  readonly #slots: Map<string, AttachmentSlot>;
  // Among many objects the map is rarely in the processor's cache, and most uses repeat the last type.
  #lastSlot: AttachmentSlot | undefined;

  private constructor(holder: object) {
    this.#holder = holder;
    this.#slots = slotsOf(holder);
  }

  /**
   * The attachments of any object. On a client, `AttachmentTarget.of(client)` has those of the server itself.
   *
   * @throws `INVALID_ARGUMENT` if `holder` is not an object.
   */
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

  /**
   * The value, for code that knows there is one.
   *
   * @throws `NOT_ATTACHED` if there is none.
   */
  getAttachedOrThrow<A>(type: AttachmentType<A>): A {
    const value = this.getAttached(type);
    if (value === undefined) throw new TwillError('NOT_ATTACHED', `This object has no ${type.id}`);
    return value;
  }

  /**
   * The value, after setting `defaultValue` if there was none.
   *
   * @throws `INVALID_VALUE` if the type's schema refuses `defaultValue`.
   * @example
   * declare const SPELLS: AttachmentType<string[]>;
   * const spells = AttachmentTarget.of(player).getAttachedOrSet(SPELLS, []);
   */
  getAttachedOrSet<A>(type: AttachmentType<A>, defaultValue: NoInfer<A>): A {
    return this.getAttachedOrCreate(type, () => defaultValue);
  }

  /**
   * The value. If there is none, the result of the type's initializer is set first.
   *
   * @throws `NO_INITIALIZER` if the type has no initializer.
   * @throws `INVALID_VALUE` if the initializer returns nothing, or a value that the type's schema refuses.
   */
  getAttachedOrCreate<A>(type: DefaultedAttachmentType<A>): A;
  /**
   * The value. If there is none, the result of `initializer` is set first.
   *
   * @throws `INVALID_VALUE` if `initializer` returns nothing, or a value that the type's schema refuses.
   */
  getAttachedOrCreate<A>(type: AttachmentType<A>, initializer: () => NoInfer<A>): A;
  getAttachedOrCreate<A>(type: AttachmentType<A>, initializer: (() => A) | undefined = type?.initializer): A {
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

  /** The value, or else what `supplier` returns, which is not set. */
  getAttachedOrGet<A, Default = A>(type: AttachmentType<A>, supplier: () => Default): A | Default {
    return this.getAttached(type) ?? supplier();
  }

  /** Whether there is a value. */
  hasAttached<A>(type: AttachmentType<A>): boolean {
    return this.getAttached(type) !== undefined;
  }

  /**
   * Sets the value and returns the previous one. Setting an equal primitive does nothing.
   *
   * @param value - The new value. `null` and `undefined` remove it.
   * @throws `INVALID_VALUE` if the type's schema refuses the value. Nothing changes then.
   * @example
   * declare const MANA: AttachmentType<number>;
   * AttachmentTarget.of(player).setAttached(MANA, 50);
   */
  setAttached<A>(type: AttachmentType<A>, value: NoInfer<A> | null | undefined): A | undefined {
    const registered = type as RegisteredType;
    const next = value ?? undefined;
    const previous = this.getAttached(type);
    if (Object.is(previous, next) && typeof next !== 'object') return previous;

    const tag = toTag(registered, next);
    const slot = this.#findOrCreate(registered);
    const tagWasUnreadable = previous === undefined || !type.isPersistent;
    if (slot.tag && tagWasUnreadable) slot.displaced = [...(slot.displaced ?? []), slot.tag];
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

  /** Removes the value, and returns it. */
  removeAttached<A>(type: AttachmentType<A>): A | undefined {
    return this.setAttached(type, undefined);
  }

  /**
   * Replaces the value with the result of `modifier`, and returns the previous one.
   *
   * @param modifier - Is given `undefined` if there is no value, even if the type has an initializer.
   * @throws `INVALID_VALUE` if the type's schema refuses the result.
   * @example
   * declare const MANA: AttachmentType<number>;
   * AttachmentTarget.of(player).modifyAttached(MANA, (mana = 100) => mana - 1);
   */
  modifyAttached<A>(
    type: AttachmentType<A>,
    modifier: (value: A | undefined) => NoInfer<A> | null | undefined,
  ): A | undefined {
    return this.setAttached(type, modifier(this.getAttached(type)));
  }

  /**
   * Saves and syncs an array or object that was changed in place, and fires the change events.
   *
   * @throws `INVALID_VALUE` if the type's schema refuses the value as it is now.
   * @example
   * declare const SPELLS: AttachmentType<string[]>;
   * const data = AttachmentTarget.of(player);
   * data.getAttachedOrSet(SPELLS, []).push('fireball');
   * data.markChanged(SPELLS);
   */
  markChanged<A>(type: AttachmentType<A>): void {
    this.setAttached(type, this.getAttached(type));
  }

  /**
   * The event that fires when this object's value is set or removed. A player is a new object after a respawn, so to
   * follow one, listen to the type's `changed` event instead.
   *
   * @example
   * declare const MANA: AttachmentType<number>;
   * AttachmentTarget.of(entity).onAttachedSet(MANA).register((before, after) => console.log(before, after));
   */
  onAttachedSet<A>(type: AttachmentType<A>): Event<(oldValue: A | undefined, newValue: A | undefined) => void> {
    const slot = this.#findOrCreate(type as RegisteredType);
    slot.onSet ??= EventFactory.create({ name: `onAttachedSet ${type.id}` });
    return slot.onSet as Event<(oldValue: A | undefined, newValue: A | undefined) => void>;
  }

  /** Every value, by the id of its type. */
  entries(): [id: Identifier, value: unknown][] {
    const entries: [Identifier, unknown][] = [];
    for (const { type, value } of this.#slots.values()) {
      if (type && value !== undefined) entries.push([type.id, value]);
    }
    return entries;
  }

  /**
   * Returns a copy of `compound` with the persistent values under `fabric:attachments`, to save an object of your own.
   *
   * @example
   * const guild = { name: 'Miners' };
   * const saved = AttachmentTarget.of(guild).writeNbt();
   * const restored = { name: 'Miners' };
   * AttachmentTarget.of(restored).readNbt(saved);
   */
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

  #find(type: RegisteredType): AttachmentSlot | undefined {
    if (this.#lastSlot && this.#lastSlot.type === type) return this.#lastSlot;
    // A circular import leaves a type undefined in plain JavaScript.
    if (!type) throw notAType(type);
    const slot = this.#slots.get(type.id);
    if (!slot && !type.changed) throw notAType(type);
    if (slot && slot.type !== type) assignType(this.#holder, slot, type);
    this.#lastSlot = slot;
    return slot;
  }

  #findOrCreate(type: RegisteredType): AttachmentSlot {
    let slot = this.#find(type);
    if (!slot) {
      slot = new AttachmentSlot();
      slot.type = type;
      this.#slots.set(type.id, slot);
    }
    return slot;
  }
}

/** The ids and values of an object's attachments. It allocates nothing for an object that has none. For inspectors. */
export function peekAttachments(holder: object): [id: Identifier, value: unknown][] {
  return existingSlots(holder) ? AttachmentTarget.of(holder).entries() : [];
}
