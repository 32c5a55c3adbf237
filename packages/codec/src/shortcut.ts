/** What a shortcut returns when it cannot tell. The complete function then decides, and writes the error. */
export const UNSURE: unique symbol = /* @__PURE__ */ Symbol('unsure');

/** What the shortcut of a field returns to have the field left out. */
export const LEFT_OUT: unique symbol = /* @__PURE__ */ Symbol('left out');

/**
 * A quick way to the result that a slower, complete function has for a valid value. It may always return
 * {@link UNSURE}.
 */
export type Shortcut = (value: unknown) => unknown;

/** How one field of an object is converted. */
export interface FieldShortcut {
  readonly name: string;
  readonly convert: Shortcut;
  /** Takes the place of `convert` where the field reads as `undefined`. It is given the whole object. */
  readonly convertMissing: (object: object) => unknown;
}

/** Converts each element of an array into a new one. */
export function elementsShortcut(element: Shortcut): Shortcut {
  return (value) => {
    if (!Array.isArray(value)) return UNSURE;
    const result = new Array(value.length);
    for (let i = 0; i < value.length; i++) {
      const converted = element(value[i]);
      if (converted === UNSURE) return UNSURE;
      result[i] = converted;
    }
    return result;
  };
}

/** Goes on with `second` if `first` is sure. */
export function chain(first: Shortcut, second: Shortcut): Shortcut {
  return (value) => {
    const result = first(value);
    return result === UNSURE ? UNSURE : second(result);
  };
}

/** The result of a shortcut, or {@link UNSURE} if it throws: the complete function will throw the same. */
export function attempt(shortcut: Shortcut, value: unknown): unknown {
  try {
    return shortcut(value);
  } catch {
    return UNSURE;
  }
}
