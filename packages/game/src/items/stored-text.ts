import { Nbt, type NbtElement } from '@twillmc/codec';
import { Text, TextCodecs } from '@twillmc/text';

const LOOKS_LIKE_JSON = /^\s*["[{]/;

/**
 * A saved name or line. Up to 1.21.4 the game saves JSON in a string, later it saves tags, and Twill may save plain
 * text.
 */
export function readStoredText(tag: NbtElement): Text {
  if (tag.type !== 'string') return TextCodecs.fromNbt(tag);
  try {
    return LOOKS_LIKE_JSON.test(tag.value) ? TextCodecs.fromJsonString(tag.value) : Text.literal(tag.value);
  } catch {
    // Such as "[VIP] Sword".
    return Text.literal(tag.value);
  }
}

/** A text as 1.21.4 saves it. */
export function writeStoredText(text: Text): NbtElement {
  return Nbt.string(TextCodecs.toJsonString(text, '1.21.4'));
}

/** Plain text, which is quoted only where it could be read as JSON. */
export function writeStoredString(text: string): NbtElement {
  const tag = Nbt.string(text);
  return readStoredText(tag).getString() === text ? tag : Nbt.string(JSON.stringify(text));
}
