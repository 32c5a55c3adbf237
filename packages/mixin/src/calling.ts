// Spreading an array into a call costs more than all the rest of a patch, so the usual counts are written out.

/** A method, or a patch's callback, without its types. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** `method.call(self, ...args)`. */
export function callMethod(method: Method, self: unknown, args: readonly unknown[]): unknown {
  switch (args.length) {
    case 0:
      return method.call(self);
    case 1:
      return method.call(self, args[0]);
    case 2:
      return method.call(self, args[0], args[1]);
    case 3:
      return method.call(self, args[0], args[1], args[2]);
    default:
      return method.call(self, ...args);
  }
}

/** `callback.call(self, first, ...args)`. */
export function callPatch(callback: Method, self: unknown, first: unknown, args: readonly unknown[]): unknown {
  switch (args.length) {
    case 0:
      return callback.call(self, first);
    case 1:
      return callback.call(self, first, args[0]);
    case 2:
      return callback.call(self, first, args[0], args[1]);
    case 3:
      return callback.call(self, first, args[0], args[1], args[2]);
    default:
      return callback.call(self, first, ...args);
  }
}
