import { Nbt, type NbtElement } from '@twillmc/codec';
import { type LibraryTag, toLibraryTag } from '@twillmc/host-protocol/internal';
import { Text, TextCodecs } from '@twillmc/text';
import { MINECRAFT_VERSION } from '../squid/library.js';

const MAX_LENGTH = 16_384;

function clipped(characters: string): string {
  return characters.slice(0, MAX_LENGTH);
}

function visibleContent({ content }: Text): Text {
  if (content.type === 'text') return Text.literal(clipped(content.text));
  if (content.type === 'keybind') return Text.keybind(clipped(content.key));
  if (content.type !== 'translatable') return Text.empty();
  const key = clipped(content.key);
  const args = content.args.map(visible);
  if (content.fallback === undefined) return Text.translatable(key, ...args);
  return Text.translatableWithFallback(key, clipped(content.fallback), ...args);
}

/** A client disconnects on a selector or a tooltip's item that it cannot parse, so only what can be seen is left. */
function visible(text: Text): Text {
  const { color, shadowColor, bold, italic, underlined, strikethrough, obfuscated } = text.style;
  const font = text.style.font && text.style.font.length <= MAX_LENGTH ? text.style.font : undefined;
  return visibleContent(text)
    .withStyle({ color, shadowColor, font, bold, italic, underlined, strikethrough, obfuscated })
    .append(...text.siblings.map(visible));
}

function tryReading(read: () => Text): Text | undefined {
  try {
    return visible(read());
  } catch {
    return undefined;
  }
}

/** A component from a plugin's object, or from the tags of a packet. One that cannot be read is empty. */
export function textOf(component: unknown): Text {
  const read = (): Text => (Nbt.isElement(component) ? TextCodecs.fromNbt(component) : TextCodecs.fromJson(component));
  return tryReading(read) ?? Text.empty();
}

/** A saved text. Up to 1.21.4 the game saves JSON in a string, later it saves tags, and Twill saves plain text. */
export function readSavedText(tag: NbtElement): Text {
  // Plain text such as 1.0 or [1] happens to be JSON too.
  const isJson = tag.type === 'string' && /^\s*(\[\s*)*["{]/.test(tag.value);
  return (isJson ? tryReading(() => TextCodecs.fromJsonString(tag.value)) : undefined) ?? textOf(tag);
}

/** A text as 1.21.4 saves it, which is also how it reads the lines of a sign. */
export function writeSavedText(text: Text): NbtElement {
  return Nbt.string(TextCodecs.toJsonString(text, MINECRAFT_VERSION));
}

/** A text as packets take it. */
export function textTag(text: Text): LibraryTag {
  return toLibraryTag(TextCodecs.toNbt(text, MINECRAFT_VERSION));
}
