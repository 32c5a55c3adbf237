import { Identifier } from '@twillmc/core';
import { checkSize, ifValid, invalid } from './checks.js';
import { type ClickEvent, checkClickEvent } from './click-event.js';
import { TextColor } from './formatting.js';
import { HoverEvent } from './hover-event.js';
import { defined, isObject, type JsonObject, type JsonValue } from './json-value.js';
import { FLAGS, Style } from './style.js';
import { Text, type TextContent } from './text.js';

type Field = JsonValue | undefined;
type ReadInner = (value: Field) => Text;

function stringOf(value: Field): string | undefined {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? `${value}` : undefined;
}

// Before 1.20.3 the game took "true" too, and many packs have it.
function flagOf(value: Field): boolean | undefined {
  if (typeof value === 'string') return value.toLowerCase() === 'true';
  return typeof value === 'number' || typeof value === 'boolean' ? Boolean(value) : undefined;
}

function colorOf(value: Field): TextColor | undefined {
  if (typeof value !== 'string') return undefined;
  // The game reads the digits as a number, so "#f00" is no red.
  return ifValid(() => TextColor.parse(/^#.+/.test(value) ? `#${value.slice(1).padStart(6, '0')}` : value));
}

function shadowOf(value: Field): number | undefined {
  if (typeof value === 'number') return value | 0;
  if (!Array.isArray(value) || value.length !== 4) return undefined;
  const [red = 0, green = 0, blue = 0, alpha = 0] = value.map((channel) => Math.floor(Number(channel) * 255) & 0xff);
  return (alpha << 24) | (red << 16) | (green << 8) | blue;
}

function uuidOf(value: Field): string {
  if (!Array.isArray(value)) return stringOf(value) ?? '';
  const digits = value.map((int) => (Number(int) >>> 0).toString(16).padStart(8, '0')).join('');
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function readClick(event: JsonObject): ClickEvent {
  const value = stringOf(event.value);
  const page = Number(stringOf(event.page) ?? value);
  return checkClickEvent({ url: value, command: value, ...event, action: event.action, value, page } as ClickEvent);
}

function readHover(event: JsonObject, read: ReadInner): HoverEvent | undefined {
  const { action, contents } = event;
  if (action === 'show_text') return HoverEvent.showText(read(contents ?? event.value ?? event.text));
  const fields = isObject(contents) ? contents : event;
  if (action === 'show_item') {
    const { id = contents, count = 1, components } = fields;
    return HoverEvent.showItem(stringOf(id) ?? 'air', count as number, isObject(components) ? components : undefined);
  }
  if (action !== 'show_entity') return undefined;
  const [type, uuid] = contents ? [fields.type, fields.id] : [fields.id, fields.uuid];
  return HoverEvent.showEntity(stringOf(type) ?? '', uuidOf(uuid), fields.name == null ? undefined : read(fields.name));
}

/** A part of a style that cannot be read is left out: the words are worth more than it. */
function readStyle(node: JsonObject, read: ReadInner): Style {
  const { font, click_event: click = node.clickEvent, hover_event: hover = node.hoverEvent } = node;
  return Style.of({
    color: colorOf(node.color),
    shadowColor: shadowOf(node.shadow_color),
    ...Object.fromEntries(FLAGS.map((flag) => [flag, flagOf(node[flag])])),
    font: typeof font === 'string' ? Identifier.tryParse(font) : undefined,
    insertion: stringOf(node.insertion),
    clickEvent: isObject(click) ? ifValid(() => readClick(click)) : undefined,
    hoverEvent: isObject(hover) ? ifValid(() => readHover(hover, read)) : undefined,
  });
}

function readList(value: Field, name: string, read: ReadInner): Text[] {
  if (value == null) return [];
  return Array.isArray(value) ? value.map((element) => read(element)) : invalid(`A text's "${name}" must be a list`);
}

function readContent(node: JsonObject, read: ReadInner): TextContent {
  const { translate, keybind, score, selector, nbt, block, entity, storage, source } = node;
  const text = stringOf(node.text ?? node['']);
  if (text !== undefined && (node.type ?? 'text') === 'text') return { type: 'text', text };
  if (typeof translate === 'string') {
    const args = readList(node.with, 'with', read);
    return { type: 'translatable', key: translate, fallback: stringOf(node.fallback), args };
  }
  if (typeof keybind === 'string') return { type: 'keybind', key: keybind };
  if (isObject(score) && typeof score.name === 'string' && typeof score.objective === 'string') {
    return { type: 'score', name: score.name, objective: score.objective };
  }
  const separator = node.separator == null ? undefined : read(node.separator);
  if (typeof selector === 'string') return { type: 'selector', selector, separator };
  if (typeof nbt === 'string' && typeof (block ?? entity ?? storage) === 'string') {
    const flags = { interpret: flagOf(node.interpret), plain: flagOf(node.plain) };
    return { type: 'nbt', fields: defined<JsonValue>({ nbt, source, block, entity, storage, ...flags }), separator };
  }
  const { object, atlas, sprite, player } = node;
  if (sprite != null || player != null) {
    return { type: 'object', fields: defined<JsonValue>({ object, atlas, sprite, player, hat: flagOf(node.hat) }) };
  }
  if (text !== undefined) return { type: 'text', text };
  const keys = Object.keys(node).slice(0, 8).join(', ') || 'nothing';
  return invalid(`A text needs "text", "translate", "keybind", "score", "selector" or "nbt". This one has ${keys}`);
}

/** A component in the form of any version, as JSON's values. */
export function readComponent(root: JsonValue): Text {
  let parts = 0;
  const readAt = (value: Field, depth: number): Text => {
    // A list is no part itself: its first element takes the others as siblings.
    if (!Array.isArray(value)) parts++;
    checkSize(depth, parts);
    const read: ReadInner = (inner) => readAt(inner, depth + 1);
    if (isObject(value)) {
      return Text.create(readContent(value, read), readStyle(value, read), readList(value.extra, 'extra', read));
    }
    if (!Array.isArray(value)) return Text.literal(stringOf(value) ?? invalid(`A text cannot be ${value}`));
    const [first, ...rest] = readList(value, 'list', read);
    if (!first) return invalid('A text cannot be an empty list');
    return first.append(...rest);
  };
  return readAt(root, 1);
}
