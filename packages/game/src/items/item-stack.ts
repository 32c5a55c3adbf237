import { Nbt, type NbtCompound } from '@twillmc/codec';
import { Identifier, TwillError } from '@twillmc/core';
import { ComponentMap } from './component-map.js';
import type { ComponentType } from './component-type.js';
import { defaultMaxCount } from './max-count.js';
import { MAX_STACK_SIZE } from './max-stack-size.js';

function checkCount(count: number): void {
  if ((count | 0) !== count || count < 0) {
    throw new TwillError('INVALID_ARGUMENT', `The count of a stack is an integer from 0 to 2147483647, not ${count}`);
  }
}

/**
 * Some number of one item, with components. Unlike Java's it is immutable, so a stack is never shared by mistake: put
 * the changed copy back in its slot.
 *
 * @example
 * const held = player.getStackInHand('main_hand');
 * player.setStackInHand('main_hand', held.with(DataComponentTypes.CUSTOM_NAME, 'Lucky'));
 */
export class ItemStack {
  /** The only stack with no items. */
  static readonly EMPTY: ItemStack = /* @__PURE__ */ new ItemStack('minecraft:air', 0, ComponentMap.EMPTY, 64);

  readonly item: Identifier;
  readonly count: number;
  readonly components: ComponentMap;
  /** How many fit in a slot: the `max_stack_size` component, or else the item's usual number. */
  readonly maxCount: number;

  private constructor(item: Identifier, count: number, components: ComponentMap, maxCount: number) {
    this.item = item;
    this.count = count;
    this.components = components;
    this.maxCount = maxCount;
  }

  /**
   * Makes a stack. Air, or a count of 0, returns {@link ItemStack.EMPTY}.
   *
   * @param count - Default: 1. It may be more than `maxCount`.
   * @throws `INVALID_IDENTIFIER` if `item` is malformed.
   * @throws `INVALID_ARGUMENT` if `count` is negative, a fraction, or over 2,147,483,647.
   * @throws `INVALID_VALUE` if `components` has a `max_stack_size` outside 1 to 99.
   * @example
   * const apples = ItemStack.of('minecraft:apple', 3);
   */
  static of(item: Identifier, count = 1, components: ComponentMap = ComponentMap.EMPTY): ItemStack {
    const id = Identifier.parse(item);
    checkCount(count);
    if (count === 0 || id === 'minecraft:air') return ItemStack.EMPTY;
    const maxCount = components.get(MAX_STACK_SIZE) ?? defaultMaxCount(id);
    return new ItemStack(id, count, components, maxCount);
  }

  /**
   * Reads the game's saved form: `id`, `count` and `components`.
   *
   * @throws `INVALID_VALUE` if the tag has another shape. It also throws as {@link ItemStack.of} does.
   * @example
   * const copy = ItemStack.fromNbt(stack.toNbt());
   */
  static fromNbt(tag: NbtCompound): ItemStack {
    const id = Nbt.get(tag, 'id', 'string');
    // `Count` is the name before 1.20.5, which flying-squid still writes.
    const count = (Nbt.get(tag, 'count') ?? Nbt.get(tag, 'Count'))?.value ?? 1;
    const components = Nbt.get(tag, 'components') ?? Nbt.compound({});
    if (!id || typeof count !== 'number' || components.type !== 'compound') {
      throw new TwillError('INVALID_VALUE', 'An item stack has a string "id", a "count" and a compound "components"');
    }
    return ItemStack.of(Identifier.parse(id.value), count, ComponentMap.fromNbt(components));
  }

  /** Whether it has no items. */
  get isEmpty(): boolean {
    return this.count === 0;
  }

  /** Whether it is a stack of `item`. */
  isOf(item: Identifier): boolean {
    return this.item === item;
  }

  /**
   * A component's value, or `undefined` if the stack does not have it.
   *
   * @throws `INVALID_VALUE` if the saved value does not fit the type.
   * @example
   * const damage = stack.get(DataComponentTypes.DAMAGE) ?? 0;
   */
  get<T>(type: ComponentType<T>): T | undefined {
    return this.components.get(type);
  }

  /**
   * A copy with a component set, or removed by `null` or `undefined`.
   *
   * @throws `INVALID_VALUE` if the value does not fit the type.
   * @example
   * const repaired = stack.with(DataComponentTypes.DAMAGE, undefined);
   */
  with<T>(type: ComponentType<T>, value: NoInfer<T> | null | undefined): ItemStack {
    return ItemStack.of(this.item, this.count, this.components.with(type, value));
  }

  /**
   * A copy with another count. 0 returns {@link ItemStack.EMPTY}.
   *
   * @throws `INVALID_ARGUMENT` if `count` is negative, a fraction, or over 2,147,483,647.
   * @example
   * const half = stack.withCount(Math.floor(stack.count / 2));
   */
  withCount(count: number): ItemStack {
    checkCount(count);
    if (count === 0 || this.isEmpty) return ItemStack.EMPTY;
    return count === this.count ? this : new ItemStack(this.item, count, this.components, this.maxCount);
  }

  /**
   * Whether both have the same item and components, whatever their counts.
   *
   * @example
   * stack.canStackWith(stack.withCount(1)); // true
   */
  canStackWith(other: ItemStack): boolean {
    return this.item === other.item && this.components.equals(other.components);
  }

  /** Whether both have the same item, components and count. */
  equals(other: ItemStack): boolean {
    return this.count === other.count && this.canStackWith(other);
  }

  /** The game's saved form. */
  toNbt(): NbtCompound {
    const components = this.components.isEmpty ? undefined : { components: this.components.toNbt() };
    return Nbt.compound({ id: Nbt.string(this.item), count: Nbt.int(this.count), ...components });
  }

  /** Such as `3 minecraft:apple`. */
  toString(): string {
    return `${this.count} ${this.item}${this.components.isEmpty ? '' : this.components}`;
  }
}
