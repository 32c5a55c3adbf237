import { Identifier } from '@twillmc/core';
import type { JsonNode, ResourceManager } from '@twillmc/resources';
import type { Pose } from '../baking/pose.js';
import { optional } from '../json/json-values.js';
import { readTransformation } from '../json/transformation.js';
import type { UnknownLoaders } from '../loaders/unknown-loaders.js';
import type { ItemProperties } from './item-properties.js';
import { type ItemTint, readTint } from './item-tints.js';
import { readSpecialModel, type SpecialModel } from './special-models.js';

/** One thing that an item shows. */
export type ItemPart = { readonly pose: Pose | undefined } & (
  | { readonly kind: 'model'; readonly model: JsonNode; readonly tints: readonly ItemTint[] }
  /** `model` gives only the display, and the particle for a substitute. */
  | { readonly kind: 'special'; readonly model: JsonNode; readonly special: SpecialModel | undefined }
  /** What a type that Twill does not know would show. */
  | { readonly kind: 'unknown'; readonly node: JsonNode }
  /** What is shown where nothing matches and there is no fallback. */
  | { readonly kind: 'missing' }
);

type Select = (properties: ItemProperties) => ItemPart[];

/** The game's properties, by the type of node that can test them. */
const PROPERTIES: Readonly<Record<string, string>> = {
  condition:
    'broken bundle/has_selected_item carried component custom_model_data damaged extended_view fishing_rod/cast ' +
    'has_component keybind_down selected using_item view_entity',
  select:
    'block_state charge_type component context_dimension context_entity_type custom_model_data display_context ' +
    'local_time main_hand trim_material',
  range_dispatch:
    'bundle/fullness compass cooldown count crossbow/pull custom_model_data damage time use_cycle use_duration',
};

/** A value as text that is equal for equal values, from JSON or from NBT. */
function canonical(value: unknown): string {
  if (typeof value === 'boolean') return String(Number(value));
  if (typeof value === 'number') return String(Math.fround(value));
  if (typeof value !== 'object' || value === null) return String(value).replace(/^minecraft:/, '');
  const members = Object.entries(value).map(([key, member]) => `${key}:${canonical(member)}`);
  return `{${members.sort().join()}}`;
}

/** A file under `items/`: a tree that picks what a stack shows. */
export class ItemDefinition {
  /** Everything that it can show. */
  readonly parts: ItemPart[] = [];
  /** What it shows for a stack. */
  readonly select: Select;
  readonly #manager: ResourceManager;
  readonly #unknownLoaders: UnknownLoaders;

  /** Throws a `PackFileError`. */
  constructor(root: JsonNode, manager: ResourceManager, unknownLoaders: UnknownLoaders) {
    this.#manager = manager;
    this.#unknownLoaders = unknownLoaders;
    this.select = this.#read(root.get('model'), undefined);
  }

  #leaf(part: ItemPart): Select {
    this.parts.push(part);
    return () => [part];
  }

  #read(node: JsonNode, outer: Pose | undefined): Select {
    if (!node.isObject) throw node.expected('an object with a type, such as minecraft:model');
    const own = optional(node.get('transformation'), readTransformation);
    const pose = outer && own ? outer.multiply(own) : (own ?? outer);
    const type = node.get('type').identifier();
    switch (type) {
      case 'minecraft:model':
        node.get('model').identifier();
        return this.#leaf({
          kind: 'model',
          pose,
          model: node.get('model'),
          tints: node.get('tints').items().map(readTint),
        });
      case 'minecraft:special':
        return this.#readSpecial(node, pose);
      case 'minecraft:empty':
      case 'minecraft:bundle/selected_item':
        return () => [];
      case 'minecraft:composite': {
        const children = this.#list(node.get('models')).map((child) => this.#read(child, pose));
        return (properties) => children.flatMap((child) => child(properties));
      }
      case 'minecraft:condition': {
        const property = this.#property(node, 'condition');
        const onTrue = this.#read(node.get('on_true'), pose);
        const onFalse = this.#read(node.get('on_false'), pose);
        return (properties) => (properties.flag(property, node) ? onTrue(properties) : onFalse(properties));
      }
      case 'minecraft:select':
        return this.#readSelect(node, pose);
      case 'minecraft:range_dispatch':
        return this.#readRange(node, pose);
      default:
        this.#noteUnknown(node.get('type'), 'model, composite, condition, select, range_dispatch, special or empty');
        return this.#leaf({ kind: 'unknown', pose, node });
    }
  }

  /** A type of the game that does not exist is a fault. A mod's may well exist. */
  #noteUnknown(type: JsonNode, expected: string): void {
    if (Identifier.namespace(type.identifier()) === 'minecraft') throw type.expected(expected);
    this.#unknownLoaders.note(type.identifier(), type);
  }

  #list(node: JsonNode): JsonNode[] {
    if (!node.exists) throw node.expected('a list');
    return node.items();
  }

  #property(node: JsonNode, type: string): Identifier {
    const property = node.get('property').identifier();
    const known = PROPERTIES[type]?.split(' ') ?? [];
    if (Identifier.namespace(property) !== 'minecraft' || known.includes(Identifier.path(property))) return property;
    throw node.get('property').expected(`one of ${known.join(', ')}`);
  }

  #fallback(node: JsonNode, pose: Pose | undefined): Select {
    return (
      optional(node.get('fallback'), (fallback) => this.#read(fallback, pose)) ?? (() => [{ kind: 'missing', pose }])
    );
  }

  #readSpecial(node: JsonNode, pose: Pose | undefined): Select {
    node.get('base').identifier();
    const special = readSpecialModel(node.get('model'), this.#manager);
    const type = node.get('model').get('type');
    // The game has these, though none of its items uses them.
    if (/^minecraft:(bell|book|end_cube)$/.test(type.identifier())) this.#unknownLoaders.note(type.identifier(), type);
    else if (!special) this.#noteUnknown(type, 'a special model, such as minecraft:chest');
    return this.#leaf({ kind: 'special', pose, model: node.get('base'), special });
  }

  #readSelect(node: JsonNode, pose: Pose | undefined): Select {
    const property = this.#property(node, 'select');
    const cases = new Map<string, Select>();
    for (const entry of this.#list(node.get('cases'))) {
      const when = entry.get('when');
      const model = this.#read(entry.get('model'), pose);
      if (!when.exists) throw when.expected('a value, or a list of values');
      for (const value of Array.isArray(when.value) ? when.items() : [when]) {
        if (cases.has(canonical(value.value))) throw value.error('is the value of an earlier case too');
        cases.set(canonical(value.value), model);
      }
    }
    const fallback = this.#fallback(node, pose);
    return (properties) => {
      const value = properties.choice(property, node);
      const matching = value === undefined ? undefined : cases.get(canonical(value));
      return matching ? matching(properties) : fallback(properties);
    };
  }

  #readRange(node: JsonNode, pose: Pose | undefined): Select {
    const property = this.#property(node, 'range_dispatch');
    const scale = node.get('scale').number(1);
    const entries = this.#list(node.get('entries'))
      .map((entry) => ({
        threshold: Math.fround(entry.get('threshold').number()),
        model: this.#read(entry.get('model'), pose),
      }))
      .sort((a, b) => a.threshold - b.threshold);
    const fallback = this.#fallback(node, pose);
    return (properties) => {
      const value = Math.fround(properties.amount(property, node) * scale);
      const reached = entries.findLast(({ threshold }) => threshold <= value);
      return reached ? reached.model(properties) : fallback(properties);
    };
  }
}
