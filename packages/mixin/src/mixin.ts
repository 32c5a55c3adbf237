import { type Registration, Scope, TwillError } from '@twillmc/core';
import type { CallbackInfo, CallbackInfoReturnable } from './callback-info.js';
import type { Method } from './calling.js';
import { type InjectionPoint, Layer } from './layers.js';
import {
  checkOptions,
  conditionsHold,
  DEFAULT_PRIORITY,
  notifyPlugin,
  type PatchInfo,
  type PatchOptions,
  pluginAllows,
} from './patch-options.js';
import { PatchedMethod } from './patched-method.js';

type AnyFunction = (...args: never) => unknown;
type ArgsOf<Member> = NonNullable<Member> extends (...args: infer Args) => unknown ? Args : never;
type ResultOf<Member> = NonNullable<Member> extends (...args: never) => infer Result ? Result : never;
type InstanceOf<Target> = Target extends NewableFunction & { prototype: infer Instance } ? Instance : Target;

/** The names of the methods of `Self`. */
export type MethodName<Self> = keyof Self &
  { [Name in keyof Self]-?: NonNullable<Self[Name]> extends AnyFunction ? Name : never }[keyof Self];

/** A patch to a method. It is undone with its mod, or by `dispose()`. */
export interface Patch extends Registration {
  /** Whether its conditions and plugins let it apply. */
  readonly applied: boolean;
}

function nameOf(target: object): string {
  if (typeof target === 'function') return target.name || 'an anonymous class';
  return target.constructor?.name || 'Object';
}

function checkTarget(target: unknown): void {
  if (target === null || (typeof target !== 'object' && typeof target !== 'function')) {
    throw new TwillError('MISSING_TARGET', `A mixin needs a class or an object to patch, not ${String(target)}`);
  }
}

/**
 * Patches the methods of one class or object. Patches of several mods stack by priority and can be undone in any
 * order. Undoing the last one restores the property exactly.
 *
 * @example
 * declare class Door { locked: boolean; open(player: string): boolean }
 * Mixin.of(Door).atHead('open', function (ci, player) {
 *   if (this.locked && player !== 'Alex') ci.cancel(false);
 * });
 */
export class Mixin<Self> {
  readonly #target: object;
  /** What holds the methods: a class's prototype, or else the target. */
  readonly #holder: object;
  readonly #options: PatchOptions;

  private constructor(target: object, holder: object, options: PatchOptions) {
    checkOptions(options);
    this.#target = target;
    this.#holder = holder;
    this.#options = options;
  }

  /**
   * Patches every instance of a class, or one object. An inherited method is patched for this target only.
   *
   * @param options - Apply to every patch that is made through the result.
   * @throws `MISSING_TARGET` if `target` is not a class or an object, and `INVALID_ARGUMENT` if an option is wrong.
   */
  static of<Target extends object>(target: Target, options?: PatchOptions): Mixin<InstanceOf<Target>> {
    checkTarget(target);
    const prototype = typeof target === 'function' ? (Reflect.get(target, 'prototype') as object) : undefined;
    return new Mixin(target, prototype ?? target, options ?? {});
  }

  /**
   * Patches the static methods of a class.
   *
   * @throws `MISSING_TARGET` if `target` is not a class or an object, and `INVALID_ARGUMENT` if an option is wrong.
   * @example
   * declare class Loot { static roll(luck: number): number }
   * Mixin.ofStatic(Loot).wrap('roll', (original, luck) => original(luck + 1));
   */
  static ofStatic<Class extends object>(target: Class, options?: PatchOptions): Mixin<Class> {
    checkTarget(target);
    return new Mixin(target, target, options ?? {});
  }

  /**
   * Runs `injector` before the method, which it may cancel. If it throws, that is reported and the call goes on.
   *
   * @param injector - Is given `ci`, and then the method's arguments. As a `function`, its `this` is the patched
   *   object.
   * @throws `MISSING_TARGET` if there is no such method.
   * @throws `UNPATCHABLE_TARGET` if it is a getter, a constructor, a module's export or on a frozen object.
   * @throws `INVALID_ARGUMENT` if `injector` is not a function, or an option is wrong.
   * @example
   * declare class Door { open(player: string): boolean }
   * Mixin.of(Door).atHead('open', (ci, player) => {
   *   if (player === 'Herobrine') ci.cancel(false);
   * });
   */
  atHead<Name extends MethodName<Self>>(
    method: Name,
    injector: (this: Self, ci: CallbackInfo<ResultOf<Self[Name]>>, ...args: ArgsOf<Self[Name]>) => void,
    options?: PatchOptions,
  ): Patch {
    return this.#patch('head', method, injector, options ?? {});
  }

  /**
   * Runs `injector` when the method has returned. If it throws, that is reported and the result stays.
   *
   * @throws `MISSING_TARGET`, `UNPATCHABLE_TARGET` or `INVALID_ARGUMENT`, as {@link Mixin.atHead} does.
   * @example
   * declare class Pickaxe { getSpeed(): number }
   * Mixin.of(Pickaxe).atReturn('getSpeed', (ci) => ci.setReturnValue(ci.returnValue * 2));
   */
  atReturn<Name extends MethodName<Self>>(
    method: Name,
    injector: (this: Self, ci: CallbackInfoReturnable<ResultOf<Self[Name]>>, ...args: ArgsOf<Self[Name]>) => void,
    options?: PatchOptions,
  ): Patch {
    return this.#patch('return', method, injector, options ?? {});
  }

  /**
   * Runs `wrapper` in the method's place. It may call `original` with other arguments, later, often or never.
   * What it throws reaches the caller.
   *
   * @throws `MISSING_TARGET`, `UNPATCHABLE_TARGET` or `INVALID_ARGUMENT`, as {@link Mixin.atHead} does.
   * @example
   * declare class Zombie { damage(amount: number): boolean }
   * Mixin.of(Zombie).wrap('damage', (original, amount) => original(amount / 2));
   */
  wrap<Name extends MethodName<Self>>(
    method: Name,
    wrapper: (
      this: Self,
      original: (...args: ArgsOf<Self[Name]>) => ResultOf<Self[Name]>,
      ...args: ArgsOf<Self[Name]>
    ) => ResultOf<Self[Name]>,
    options?: PatchOptions,
  ): Patch {
    return this.#patch('wrap', method, wrapper, options ?? {});
  }

  #patch(at: InjectionPoint, method: PropertyKey, callback: unknown, options: PatchOptions): Patch {
    const label = `${nameOf(this.#target)}.${String(method)}`;
    if (typeof callback !== 'function') {
      throw new TwillError('INVALID_ARGUMENT', `The patch of ${label} must be a function, not ${typeof callback}`);
    }
    checkOptions(options);
    const priority = options.priority ?? this.#options.priority ?? DEFAULT_PRIORITY;
    const info: PatchInfo = { target: this.#target, method, at, priority, mod: Scope.current?.owner };
    const plugins = [...(this.#options.plugins ?? []), ...(options.plugins ?? [])];
    const name = `${label} (${at})`;
    // Before the method is looked for: a condition is how a mod copes with versions that lack it.
    // Both sets are always checked, so that a wrong range in either throws.
    const mixinConditionsHold = conditionsHold(this.#options);
    const patchConditionsHold = conditionsHold(options);
    const applies =
      mixinConditionsHold && patchConditionsHold && plugins.every((plugin) => pluginAllows(plugin, info, label));
    if (!applies) {
      const nothingToUndo = Scope.detached(() => Scope.track('mixin', name, () => {}));
      return { ...nothingToUndo, applied: false };
    }

    const layer = new Layer(at, priority, callback as Method, label);
    const patched = PatchedMethod.of(this.#holder, method, label);
    patched.add(layer);
    const registration = Scope.track('mixin', name, () => patched.remove(layer));
    for (const plugin of plugins) notifyPlugin(plugin, info, label);
    return Object.assign(registration, { applied: true });
  }
}
