import { TwillError } from '@twillmc/core';
import type { ClickEvent } from './click-event.js';
import type { HoverEvent } from './hover-event.js';
import { defined, type JsonObject, type JsonValue } from './json-value.js';
import { FLAGS } from './style.js';
import { Text } from './text.js';

type Fields = Record<string, JsonValue | undefined>;

/** What the components of a version have. */
export type VersionFeatures = Readonly<
  Record<'nbt' | 'itemComponents' | 'shadows' | 'inlineEvents' | 'dialogs' | 'objects', boolean>
>;

/** What the components of a release such as `1.21.4` or `26.1` have. */
export function featuresOf(minecraftVersion: string): VersionFeatures {
  const [, major, minor, patch = 0] = /^(\d+)\.(\d+)(?:\.(\d+))?$/.exec(minecraftVersion) ?? [];
  const release = Number(major) * 1e6 + Number(minor) * 1e3 + Number(patch);
  if (!(release >= 1_020_000)) {
    throw new TwillError('UNSUPPORTED_VERSION', `Text is written for releases from 1.20, not "${minecraftVersion}"`);
  }
  return {
    nbt: release >= 1_020_003,
    itemComponents: release >= 1_020_005,
    shadows: release >= 1_021_004,
    inlineEvents: release >= 1_021_005,
    dialogs: release >= 1_021_006,
    objects: release >= 1_021_009,
  };
}

function writeClick(event: ClickEvent, features: VersionFeatures): JsonObject | undefined {
  const { action } = event;
  if (action === 'show_dialog' || action === 'custom') return features.dialogs ? defined<JsonValue>(event) : undefined;
  if (features.inlineEvents || action === 'copy_to_clipboard') return { ...event };
  if (action === 'open_url') return { action, value: event.url };
  return { action, value: action === 'change_page' ? String(event.page) : event.command };
}

function uuidInts(uuid: string): number[] {
  return (uuid.replaceAll('-', '').match(/.{8}/g) ?? []).map((digits) => Number.parseInt(digits, 16) | 0);
}

function writeHover(event: HoverEvent, features: VersionFeatures): JsonObject {
  const { action } = event;
  if (action === 'show_text') {
    return { action, [features.inlineEvents ? 'value' : 'contents']: writeComponent(Text.of(event.value), features) };
  }
  if (action === 'show_item') {
    const components = features.itemComponents ? event.components : undefined;
    const item = defined<JsonValue>({ id: event.id, count: event.count, components });
    return features.inlineEvents ? { action, ...item } : { action, contents: item };
  }
  const name = event.name === undefined ? undefined : writeComponent(Text.of(event.name), features);
  const uuid = features.nbt ? uuidInts(event.uuid) : event.uuid;
  if (features.inlineEvents) return defined<JsonValue>({ action, id: event.type, uuid, name });
  return { action, contents: defined<JsonValue>({ type: event.type, id: uuid, name }) };
}

// Each element is an object, so that no list of NBT mixes types. The game refuses an empty list.
function writeList(texts: readonly Text[], features: VersionFeatures): JsonValue | undefined {
  return texts.length > 0 ? texts.map((text) => writeComponent(text, features)) : undefined;
}

function writeContent({ content }: Text, features: VersionFeatures): Fields {
  const separator =
    'separator' in content && content.separator ? writeComponent(content.separator, features) : undefined;
  switch (content.type) {
    case 'text':
      return { text: content.text };
    case 'translatable':
      return { translate: content.key, fallback: content.fallback, with: writeList(content.args, features) };
    case 'keybind':
      return { keybind: content.key };
    case 'score':
      return { score: { name: content.name, objective: content.objective } };
    case 'selector':
      return { selector: content.selector, separator };
    case 'nbt':
      return { ...content.fields, separator };
    case 'object':
      return features.objects ? { ...content.fields } : { text: '' };
  }
}

/** A text as the object that both JSON and NBT hold. What the version lacks is left out. */
export function writeComponent(text: Text, features: VersionFeatures): JsonObject {
  const { style } = text;
  const fields = writeContent(text, features);
  fields.color = style.color;
  if (features.shadows && style.shadowColor !== undefined) fields.shadow_color = style.shadowColor | 0;
  for (const flag of FLAGS) fields[flag] = style[flag];
  fields.font = style.font;
  fields.insertion = style.insertion;
  fields[features.inlineEvents ? 'click_event' : 'clickEvent'] =
    style.clickEvent && writeClick(style.clickEvent, features);
  fields[features.inlineEvents ? 'hover_event' : 'hoverEvent'] =
    style.hoverEvent && writeHover(style.hoverEvent, features);
  fields.extra = writeList(text.siblings, features);
  return defined(fields);
}
