import { type Identifier, TwillError } from '@twillmc/core';
import type { AnyApiClass, ClassOf } from './api-type.js';

/** `Key`, if a `Self` can be the API `A`. Otherwise nothing, so that `registerSelf` does not compile. */
export type IfSelf<Self, A, Key> = [Self] extends [A] ? Key : [A] extends [Self] ? Key : never;

/** Returns an object as its own API. Throws if the API is a class that no instance of `base` can belong to. */
export function selfProvider<Self extends object, A>(
  { id, apiClass }: { readonly id: Identifier; readonly apiClass: AnyApiClass },
  base: ClassOf<Self>,
): (self: Self) => A | undefined {
  if (typeof apiClass !== 'function') return (self) => self as unknown as A;
  const type = apiClass as ClassOf<unknown>;
  if (type !== base && !type[Symbol.hasInstance](base.prototype) && !base[Symbol.hasInstance](type.prototype)) {
    throw new TwillError('INVALID_ARGUMENT', `A ${base.name} cannot be its own ${id}: it is no ${type.name}`);
  }
  return (self) => (type[Symbol.hasInstance](self) ? (self as unknown as A) : undefined);
}
