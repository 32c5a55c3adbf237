import type { Identifier } from '@twillmc/core';
import type { ComponentMap, ComponentType } from '@twillmc/game';

/** A kind of resource, without an amount. It is immutable, and equal variants are the same object. */
export abstract class TransferVariant {
  readonly components: ComponentMap;
  /** Whether it stands for nothing. */
  readonly isBlank: boolean;
  readonly #id: Identifier;

  /** @internal */
  protected constructor(id: Identifier, components: ComponentMap, isBlank: boolean) {
    this.#id = id;
    this.components = components;
    this.isBlank = isBlank;
  }

  /** Whether it has any components. */
  get hasComponents(): boolean {
    return !this.components.isEmpty;
  }

  /** Whether it is this item or fluid, whatever its components. */
  isOf(id: Identifier): boolean {
    return this.#id === id;
  }

  /** A component's value. */
  get<T>(type: ComponentType<T>): T | undefined {
    return this.components.get(type);
  }

  /** The same as `===`. */
  equals(other: this): boolean {
    return this === other;
  }

  /** Its identifier, followed by its components if it has any. */
  toString(): string {
    return variantKey(this.#id, this.components);
  }
}

/** Text that is equal for equal variants. */
export function variantKey(id: Identifier, components: ComponentMap): string {
  return components.isEmpty ? id : id + components.toString();
}
