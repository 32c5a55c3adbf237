import { TwillError } from '@twillmc/core';

/** Gives a class's members the values of a host that lacks them. On the prototype, so a host's field or getter wins. */
export function giveDefaults<T>(prototype: T, defaults: Partial<T>): void {
  Object.assign(prototype as object, defaults);
}

/** The default of a method that only some hosts have. */
export function unsupported(what: string): never {
  throw new TwillError('UNSUPPORTED', `This host has no ${what}. The sandbox and flying-squid do`);
}
