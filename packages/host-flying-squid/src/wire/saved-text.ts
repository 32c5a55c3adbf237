import { Nbt, type NbtElement } from '@twillmc/codec';
import { type LibraryTag, toLibraryTag } from './library-nbt.js';

/** A text component, of which only what can be seen is left. */
export interface Text {
  text?: string;
  translate?: string;
  fallback?: string;
  keybind?: string;
  with?: Text[];
  extra?: Text[];
  color?: string;
  font?: string;
  bold?: boolean;
  italic?: boolean;
  underlined?: boolean;
  strikethrough?: boolean;
  obfuscated?: boolean;
}

const MAX_DEPTH = 16;
const MAX_LENGTH = 16_384;
const STYLE_FLAGS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'] as const;
const COLOR = /^(#[\da-fA-F]{6}|black|white|gold|yellow|(light|dark)_purple|(dark_)?(blue|green|aqua|red|gray))$/;
const FONT = /^([a-z\d_.-]+:)?[a-z\d_./-]+$/;

function clipped(value: unknown): string | undefined {
  return typeof value === 'string' ? value.slice(0, MAX_LENGTH) : undefined;
}

function textList(values: unknown, depth: number): Text[] | undefined {
  if (!Array.isArray(values) || values.length === 0 || depth >= MAX_DEPTH) return undefined;
  return values.map((value) => toText(value, depth + 1) ?? { text: typeof value === 'object' ? '' : String(value) });
}

/** A client disconnects on a component that it cannot parse, so each part is checked, and the rest left out. */
function toText(value: unknown, depth: number): Text | undefined {
  if (typeof value === 'string') return { text: clipped(value) };
  if (Array.isArray(value)) {
    const [first, ...rest] = value.some((part) => typeof part === 'number') ? [] : (textList(value, depth) ?? []);
    return first && rest.length > 0 ? { ...first, extra: [...(first.extra ?? []), ...rest] } : first;
  }
  const node = (value ?? {}) as Record<string, unknown>;
  const contents = (['text', 'translate', 'keybind'] as const).find((key) => typeof node[key] === 'string');
  if (!contents) return undefined;
  const text: Text = { [contents]: clipped(node[contents]), extra: textList(node.extra, depth) };
  if (contents === 'translate')
    Object.assign(text, { fallback: clipped(node.fallback), with: textList(node.with, depth) });
  if (COLOR.test(clipped(node.color) ?? '')) text.color = node.color as string;
  if (FONT.test(clipped(node.font) ?? '')) text.font = clipped(node.font);
  for (const flag of STYLE_FLAGS) if (node[flag] !== undefined) text[flag] = Boolean(node[flag]);
  return text;
}

function plainValue(tag: NbtElement): unknown {
  if (tag.type === 'list') return tag.value.map(plainValue);
  if (tag.type !== 'compound') return tag.value;
  return Object.fromEntries(Object.entries(tag.value).map(([key, entry]) => [key, plainValue(entry)]));
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** A component from a plugin's object, or from the tags of a packet. */
export function textOf(component: unknown): Text {
  return toText(Nbt.isElement(component) ? plainValue(component) : component, 0) ?? { text: '' };
}

/** A saved text. Up to 1.21.4 the game saves JSON in a string, later it saves tags, and Twill saves plain text. */
export function readSavedText(tag: NbtElement): Text {
  return tag.type === 'string' ? (toText(parseJson(tag.value), 0) ?? textOf(tag.value)) : textOf(tag);
}

/** A text as 1.21.4 saves it, which is also how it reads the lines of a sign. */
export function writeSavedText(text: Text): NbtElement {
  return Nbt.string(JSON.stringify(text));
}

function toTag(value: Text[keyof Text] | Text): NbtElement | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'string') return Nbt.string(value);
  if (typeof value === 'boolean') return Nbt.byte(value);
  if (Array.isArray(value)) return Nbt.list(value.map(toTag) as NbtElement[]);
  return Nbt.compound(Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, toTag(entry)])));
}

/** A text as packets take it. */
export function textTag(text: Text): LibraryTag {
  return toLibraryTag(toTag(text) as NbtElement);
}
