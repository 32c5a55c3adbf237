import { Nbt } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import type { ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import { itemsOf, memberOf, plainOf } from '../block-entities/plain-nbt.js';
import type { ItemDisplayContext } from './display.js';

/** The value of a property that selects an item's model. */
export type ItemPropertyValue = string | number | boolean;

/** The trims in the order of `trim_type`, which counts them in tenths. */
const TRIMS = ['quartz', 'iron', 'netherite', 'redstone', 'copper', 'gold', 'emerald', 'diamond', 'lapis', 'amethyst'];

/** The predicates that only a running game can tell. They are 0 for an item at rest. */
const GAME_PREDICATES =
  /^minecraft:(angle|blocking|broken|brushing|cast|cooldown|filled|honey_level|lefthanded|level|pull|pulling|throwing|time|tooting)$/;

const fraction = (part: number, whole: number): number => (whole > 0 ? Math.min(1, Math.max(0, part / whole)) : 0);

/** What item definitions and overrides can ask about a stack. */
export class ItemProperties {
  readonly stack: ItemStack;
  readonly context: ItemDisplayContext;
  readonly #given: ReadonlyMap<Identifier, ItemPropertyValue>;

  constructor(stack: ItemStack, context: ItemDisplayContext, given: Readonly<Record<string, ItemPropertyValue>>) {
    this.stack = stack;
    this.context = context;
    this.#given = new Map(Object.entries(given).map(([name, value]) => [Identifier.parse(name), value]));
  }

  /** A component as plain values. */
  component(name: string): unknown {
    return plainOf(Nbt.get(this.stack.components.toNbt(), Identifier.tryParse(name) ?? name));
  }

  /** An entry of a list of `custom_model_data`, at the `index` that `node` gives. */
  customData(list: 'floats' | 'flags' | 'strings' | 'colors', node: JsonNode): unknown {
    return itemsOf(memberOf(this.component('custom_model_data'), list))[Number(node.get('index').value ?? 0)];
  }

  /** The property of a `condition`. What only a running game knows is false, unless the caller gave it. */
  flag(property: Identifier, node: JsonNode): boolean {
    if (this.#given.has(property)) return Boolean(this.#given.get(property));
    switch (property) {
      case 'minecraft:damaged':
        return this.#number('damage') > 0;
      case 'minecraft:broken':
        return this.#number('max_damage') > 0 && this.#number('damage') >= this.#number('max_damage') - 1;
      case 'minecraft:has_component':
        return this.component(String(node.get('component').value)) !== undefined;
      case 'minecraft:custom_model_data':
        return Boolean(this.customData('flags', node));
      default:
        return false;
    }
  }

  /** The property of a `select`. */
  choice(property: Identifier, node: JsonNode): unknown {
    if (this.#given.has(property)) return this.#given.get(property);
    switch (property) {
      case 'minecraft:display_context':
        return this.context;
      case 'minecraft:main_hand':
        return 'right';
      case 'minecraft:context_dimension':
        return 'minecraft:overworld';
      case 'minecraft:trim_material':
        return memberOf(this.component('trim'), 'material');
      case 'minecraft:charge_type':
        return this.#chargeType();
      case 'minecraft:block_state':
        return memberOf(this.component('block_state'), String(node.get('block_state_property').value));
      case 'minecraft:component':
        return this.component(String(node.get('component').value));
      case 'minecraft:custom_model_data':
        return this.customData('strings', node);
      default:
        return undefined;
    }
  }

  /** The property of a `range_dispatch`. */
  amount(property: Identifier, node: JsonNode): number {
    if (this.#given.has(property)) return Number(this.#given.get(property));
    const scaled = (part: number, whole: number): number =>
      node.get('normalize').value === false ? part : fraction(part, whole);
    if (property === 'minecraft:count') return scaled(this.stack.count, this.stack.maxCount);
    if (property === 'minecraft:damage') return scaled(this.#number('damage'), this.#number('max_damage'));
    return property === 'minecraft:custom_model_data' ? Number(this.customData('floats', node) ?? 0) : 0;
  }

  /** A predicate of an override, from before 1.21.4. One that is unknown is below every threshold. */
  predicate(name: Identifier): number {
    if (this.#given.has(name)) return Number(this.#given.get(name));
    const custom = this.component('custom_model_data');
    const trim = String(memberOf(this.component('trim'), 'material')).replace('minecraft:', '');
    const known: Record<Identifier, unknown> = {
      'minecraft:custom_model_data': typeof custom === 'number' ? custom : itemsOf(memberOf(custom, 'floats'))[0],
      'minecraft:damage': fraction(this.#number('damage'), this.#number('max_damage')),
      'minecraft:damaged': this.#number('damage') > 0,
      'minecraft:charged': this.#chargeType() !== 'none',
      'minecraft:firework': this.#chargeType() === 'rocket',
      'minecraft:trim_type': TRIMS.includes(trim) ? (TRIMS.indexOf(trim) + 1) / 10 : Number.NEGATIVE_INFINITY,
    };
    return name in known || GAME_PREDICATES.test(name) ? Number(known[name] ?? 0) : Number.NEGATIVE_INFINITY;
  }

  #number(component: string): number {
    return Number(this.component(component)) || 0;
  }

  #chargeType(): 'none' | 'arrow' | 'rocket' {
    const loaded = itemsOf(this.component('charged_projectiles'));
    if (loaded.some((stack) => memberOf(stack, 'id') === 'minecraft:firework_rocket')) return 'rocket';
    return loaded.length > 0 ? 'arrow' : 'none';
  }
}
