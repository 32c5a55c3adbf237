import { TwillError } from '@twillmc/core';

/** Stands for an interface at run time, as a class stands for its instances. */
export class ApiType<in out T> {
  static readonly #byName = new Map<string, object>();

  /** The context of a lookup that needs none. */
  static get VOID(): ApiType<void> {
    return ApiType.of('void');
  }

  /** What messages call the type. */
  readonly name: string;
  /** Carries `T` for the compiler only. */
  declare readonly _type?: (value: T) => T;

  private constructor(name: string) {
    this.name = name;
  }

  /**
   * The token of this name. Equal names return the same token, so mods can share an API without importing each other.
   *
   * @throws `INVALID_ARGUMENT` if `name` is empty or not a string.
   * @example
   * const ENERGY = ApiType.of<{ readonly joules: number }>('power:Energy');
   */
  static of<T>(name: string): ApiType<T> {
    if (typeof name !== 'string' || name === '') {
      throw new TwillError('INVALID_ARGUMENT', 'The name of an ApiType is a string that is not empty');
    }
    const type = ApiType.#byName.get(name) ?? new ApiType(name);
    ApiType.#byName.set(name, type);
    return type as ApiType<T>;
  }
}

/** A class, also one whose constructor is private or abstract. */
export type ClassOf<T> = CallableClass & { readonly prototype: T };
type CallableClass = { readonly name: string; [Symbol.hasInstance](value: unknown): boolean };

/** What names the type of an API or of a context: a class, or an {@link ApiType}. */
export type ApiClass<T> = ApiType<T> | ClassOf<T>;

/** An {@link ApiClass} of any type. */
export interface AnyApiClass {
  readonly name: string;
}

/** The last argument of a query. It can be left out, or be `null`, if the context can be `undefined`. */
export type ContextArgument<C> = undefined extends C ? [context?: C | null] : [context: C];
