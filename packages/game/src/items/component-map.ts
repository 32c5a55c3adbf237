import { Nbt, type NbtCompound } from '@twillmc/codec';
import { messageOf, TwillError } from '@twillmc/core';
import type { ComponentType } from './component-type.js';

function namingInErrors<T, Result>(type: ComponentType<T>, convert: () => Result): Result {
  try {
    return convert();
  } catch (cause) {
    throw new TwillError('INVALID_VALUE', `Component ${type.id}: ${messageOf(cause)}`, { cause });
  }
}

/**
 * The components of a stack. It is immutable and holds them in saved form, so those of an absent mod are kept.
 *
 * @example
 * const components = ComponentMap.EMPTY.with(DataComponentTypes.DAMAGE, 10);
 * const pickaxe = ItemStack.of('minecraft:iron_pickaxe', 1, components);
 */
export class ComponentMap {
  /** No components. */
  static readonly EMPTY: ComponentMap = /* @__PURE__ */ new ComponentMap({ type: 'compound', value: {} });

  readonly #tag: NbtCompound;
  #text: string | undefined;

  private constructor(tag: NbtCompound) {
    this.#tag = tag;
  }

  /** Components from their saved form: a compound with an entry for each. */
  static fromNbt(tag: NbtCompound): ComponentMap {
    return Object.keys(tag.value).length === 0 ? ComponentMap.EMPTY : new ComponentMap(tag);
  }

  /** Whether there are none. */
  get isEmpty(): boolean {
    return this === ComponentMap.EMPTY;
  }

  /** Whether a component is present. */
  contains<T>(type: ComponentType<T>): boolean {
    return Object.hasOwn(this.#tag.value, type.id);
  }

  /**
   * A fresh copy of a component's value, or `undefined` if it is absent.
   *
   * @throws `INVALID_VALUE` if the saved value does not fit the type, so that a mod does not overwrite it unawares.
   */
  get<T>(type: ComponentType<T>): T | undefined {
    const tag = Nbt.get(this.#tag, type.id);
    return tag && namingInErrors(type, () => type.fromNbt(tag));
  }

  /**
   * These components with one set, or removed by `null` or `undefined`.
   *
   * @throws `INVALID_VALUE` if the value does not fit the type.
   */
  with<T>(type: ComponentType<T>, value: NoInfer<T> | null | undefined): ComponentMap {
    const { [type.id]: _replaced, ...others } = this.#tag.value;
    const added =
      value === null || value === undefined ? {} : { [type.id]: namingInErrors(type, () => type.toNbt(value)) };
    return ComponentMap.fromNbt(Nbt.compound({ ...others, ...added }));
  }

  /** Whether both hold the same values. */
  equals(other: ComponentMap): boolean {
    return this === other || this.toString() === other.toString();
  }

  /** The saved form. */
  toNbt(): NbtCompound {
    return this.#tag;
  }

  /** The saved form as text. Equal maps give equal text, so it can be a key. */
  toString(): string {
    this.#text ??= Nbt.stringify(this.#tag);
    return this.#text;
  }
}
