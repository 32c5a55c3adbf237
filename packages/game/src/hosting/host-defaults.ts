import { TwillError } from '@twillmc/core';

/** Sets the values that properties have on a host that lacks them. They go on the prototype, so a host's own win. */
export function giveDefaults<T>(prototype: T, defaults: Partial<T>): void {
  Object.assign(prototype as object, defaults);
}

/** The default of a method that only some hosts have. */
export function unsupported(what: string): never {
  throw new TwillError('UNSUPPORTED', `This host has no ${what}. The sandbox and flying-squid do`);
}
