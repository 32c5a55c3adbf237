import { TwillError } from '@twillmc/core';
import { callMethod, type Method } from './calling.js';
import { findMethod } from './find-method.js';
import { type Call, compose, type Layer } from './layers.js';

// By dispatcher, not by target: if other code replaces a patched method, the next patch must go on the replacement.
const byDispatcher = /* @__PURE__ */ new WeakMap<object, PatchedMethod>();

/** One method of one object. However many patches it has, a single function, the dispatcher, takes its place. */
export class PatchedMethod {
  readonly #target: object;
  readonly #key: PropertyKey;
  /** The property as it was, or nothing if the method is inherited. */
  readonly #before: PropertyDescriptor | undefined;
  readonly #unpatched: Call;
  readonly #dispatcher: Method;
  #layers: readonly Layer[] = [];
  #call: Call;

  private constructor(target: object, key: PropertyKey, method: Method) {
    this.#target = target;
    this.#key = key;
    this.#before = Object.getOwnPropertyDescriptor(target, key);
    // An inherited method is looked up at each call, like `super`, so that patches to the parent show.
    this.#unpatched = this.#before
      ? (self, args) => callMethod(method, self, args)
      : (self, args) => callMethod(Object.getPrototypeOf(target)[key], self, args);
    this.#call = this.#unpatched;
    const patched = this;
    this.#dispatcher = function (...args) {
      return patched.#call(this, args);
    };
    // Libraries read a function's name and length, and hang things on it.
    for (const property of Reflect.ownKeys(method)) {
      const descriptor = Object.getOwnPropertyDescriptor(method, property);
      if (descriptor) Reflect.defineProperty(this.#dispatcher, property, descriptor);
    }
  }

  /** Puts a dispatcher in place, unless one is there. */
  static of(target: object, key: PropertyKey, label: string): PatchedMethod {
    const method = findMethod(target, key, label);
    const existing = byDispatcher.get(method);
    if (existing && existing.#target === target && existing.#key === key) return existing;
    const patched = new PatchedMethod(target, key, method);
    const flags = patched.#before ?? { configurable: true, writable: true, enumerable: false };
    const wasReplaced = Reflect.defineProperty(target, key, { ...flags, value: patched.#dispatcher });
    if (!wasReplaced) {
      throw new TwillError('UNPATCHABLE_TARGET', `Cannot patch ${label}: it is frozen, sealed or a module's export`);
    }
    byDispatcher.set(patched.#dispatcher, patched);
    return patched;
  }

  add(layer: Layer): void {
    this.#setLayers([...this.#layers, layer]);
  }

  remove(layer: Layer): void {
    layer.removed = true;
    this.#setLayers(this.#layers.filter((other) => other !== layer));
    if (this.#layers.length > 0) return;
    // What other code has put on top stays, and the dispatcher below it now just passes calls on.
    if (Object.getOwnPropertyDescriptor(this.#target, this.#key)?.value !== this.#dispatcher) return;
    if (this.#before) Reflect.defineProperty(this.#target, this.#key, this.#before);
    else Reflect.deleteProperty(this.#target, this.#key);
  }

  #setLayers(layers: readonly Layer[]): void {
    this.#layers = layers;
    this.#call = compose(this.#unpatched, layers);
  }
}
