import { sendableJson } from '@twillmc/game/internal';
import { Text, TextCodecs } from '@twillmc/text';
import { fromLibraryTag, type LibraryTag, toLibraryTag } from './library-tag.js';

const MAX_LENGTH = 16_384;
const MAX_ARGUMENTS = 100;
const MAX_REPEATED_LENGTH = 256;

/**
 * Plain text as the NBT text component that packets take, so that it cannot be read as formatting. It is for the
 * connections of `bindServer` and `attachServer`, which write emoji as the game does.
 */
export function literalComponent(text: string): object {
  return { type: 'compound', name: '', value: { text: { type: 'string', value: text.slice(0, MAX_LENGTH) } } };
}

/** A string or a `Text` for those connections. A text that is too large for a packet loses its styles. */
export function styledComponent(text: string | Text, minecraftVersion: string): object {
  if (typeof text === 'string' || !sendableJson(text, minecraftVersion)) return literalComponent(String(text));
  return { ...toLibraryTag(TextCodecs.toNbt(text, minecraftVersion)), name: '' };
}

/** Plain text for any connection: what minecraft-protocol would write wrongly, such as emoji, becomes `?`. */
export function textComponent(text: string): object {
  // The library writes standard UTF-8, whose four-byte characters and zeros a game client refuses in NBT.
  return literalComponent(text.slice(0, MAX_LENGTH).replace(/[\0\u{10000}-\u{10FFFF}\p{Surrogate}]/gu, '?'));
}

/** The elements of a list, in JSON or in the library's NBT. */
function elementsOf(list: unknown): readonly unknown[] {
  if (typeof list !== 'object' || list === null) return [];
  return Array.isArray(list) ? list : elementsOf((list as { value?: unknown }).value);
}

function flatten(node: unknown, depth: number): string {
  if (depth > 32 || node === null || node === undefined) return '';
  if (typeof node !== 'object') return String(node);
  if (Array.isArray(node)) return node.map((part) => flatten(part, depth + 1)).join('');
  const { type, value, text, translate, fallback, extra, with: args, '': bare } = node as Record<string, unknown>;
  if (typeof type === 'string' && value !== undefined) return flatten(value, depth + 1);
  if (text === undefined && translate !== undefined && fallback !== undefined) {
    const words = elementsOf(args)
      .slice(0, MAX_ARGUMENTS)
      .map((arg) => flatten(arg, depth + 1));
    const pattern = flatten(fallback, depth + 1);
    const filled = Text.translatable(pattern, ...words).getString();
    // Repeated arguments must not let a small packet stand for a huge string.
    return filled.slice(0, pattern.length + words.join('').length + MAX_REPEATED_LENGTH) + flatten(extra, depth + 1);
  }
  return flatten([bare, text ?? translate, args && [' ', args], extra], depth + 1);
}

/** The words of a text component, in NBT or JSON, without formatting. A translation gives its fallback, or else its key and arguments. */
export function plainText(component: unknown): string {
  if (typeof component !== 'string') return flatten(component, 0);
  try {
    return flatten(JSON.parse(component), 0);
  } catch {
    return component;
  }
}

/** A text component of a packet, in NBT or JSON. Of one that cannot be read, the words are left. */
export function readText(component: unknown): Text {
  try {
    if (typeof component === 'string') return TextCodecs.fromJsonString(component);
    return TextCodecs.fromNbt(fromLibraryTag(component as LibraryTag));
  } catch {
    return Text.literal(plainText(component));
  }
}
