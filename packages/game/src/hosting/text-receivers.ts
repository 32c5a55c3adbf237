import { Text, TextCodecs } from '@twillmc/text';

/** The most that a string of NBT holds. It also keeps a component well below the 2 MB of tags that a client reads. */
export const MAX_TEXT_BYTES = 65_535;

/** A text's characters. Anything else is left as it is. */
export function asString(text: string | Text): string {
  return text instanceof Text ? text.getString() : text;
}

/** Whether the class of a player or server says that it takes a `Text`. */
export function acceptsText(object: object): boolean {
  return (object.constructor as { acceptsText?: boolean } | undefined)?.acceptsText === true;
}

/** Wraps these methods so that a `Text` arrives as a string, unless the object's class says that it takes a `Text`. */
export function convertTextArguments<Name extends string>(object: Record<Name, unknown>, names: readonly Name[]): void {
  if (acceptsText(object)) return;
  for (const name of names) {
    const value = (text: string | Text, ...rest: unknown[]): unknown =>
      Object.getPrototypeOf(object)[name].call(object, asString(text), ...rest);
    Object.defineProperty(object, name, { value, writable: true, configurable: true });
  }
}

/** A text as JSON. A string returns `undefined`, and so does a text too large for a packet, which goes as a string. */
export function sendableJson(text: string | Text | undefined, minecraftVersion: string): string | undefined {
  if (!(text instanceof Text)) return undefined;
  const json = TextCodecs.toJsonString(text, minecraftVersion);
  // In NBT each half of a surrogate pair takes three bytes.
  const { length } = new TextEncoder().encode(json.replace(/[\ud800-\udfff]/g, '...'));
  return length <= MAX_TEXT_BYTES ? json : undefined;
}
