import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { attributeId, blockPos, modifierFields, modifierWithId, statusEffect } from './old-values.js';
import { changed, each, elementsOf, renamed, TagExtractor, updated } from './tag-edits.js';

/**
 * A change that the game made at a data version. It leaves alone what has the later form already: the first release of
 * Twill saved such tags under a file's old version.
 */
export type UpgradeStep = readonly [dataVersion: number, convert: (tag: NbtCompound) => NbtCompound];

const USUAL_EAT_SECONDS = 1.6;
const CHEST_SLOT_OF_HORSE_ARMOR = 2;

function eachModifier(components: NbtCompound, convert: (modifier: NbtElement) => NbtElement): NbtCompound {
  return updated(components, 'minecraft:attribute_modifiers', (old) =>
    updated(each(convert)(old), 'modifiers', each(convert)),
  );
}

/** The game names some items itself, and from then on an anvil cannot take that name off. */
function ownName(components: NbtCompound): NbtCompound {
  const name = Nbt.get(components, 'minecraft:custom_name', 'string')?.value ?? '';
  const isOwn = /"translate":"(block\.minecraft\.ominous_banner|filled_map\.\w+)"/.test(name);
  return isOwn ? renamed(components, { 'minecraft:custom_name': 'minecraft:item_name' }) : components;
}

function consumable(components: NbtCompound): NbtCompound {
  const old = Nbt.get(components, 'minecraft:food', 'compound');
  if (!old || Nbt.get(components, 'minecraft:consumable')) return components;
  const food = new TagExtractor(old);
  const effects = elementsOf(food.take('effects')).map((entry) =>
    Nbt.compound({
      type: Nbt.string('minecraft:apply_effects'),
      effects: Nbt.list([Nbt.get(entry, 'effect') ?? Nbt.compound()]),
      probability: Nbt.get(entry, 'probability') ?? Nbt.float(1),
    }),
  );
  const consume_seconds = food.take('eat_seconds') ?? Nbt.float(USUAL_EAT_SECONDS);
  return changed(components, {
    'minecraft:consumable': Nbt.compound({ consume_seconds, on_consume_effects: Nbt.list(effects) }),
    'minecraft:use_remainder': food.take('using_converts_to'),
    'minecraft:food': food.rest ?? Nbt.compound(),
  });
}

function damageResistant(components: NbtCompound): NbtCompound {
  if (!Nbt.get(components, 'minecraft:fire_resistant')) return components;
  const resistance = Nbt.compound({ types: Nbt.string('#minecraft:is_fire') });
  return changed(components, { 'minecraft:fire_resistant': undefined, 'minecraft:damage_resistant': resistance });
}

function lock(old: NbtElement): NbtElement | undefined {
  if (old.type !== 'string') return old;
  const components = Nbt.compound({ 'minecraft:custom_name': Nbt.string(JSON.stringify(old.value)) });
  return old.value === '' ? undefined : Nbt.compound({ components });
}

function modelData(old: NbtElement): NbtElement {
  return typeof old.value === 'number' ? Nbt.compound({ floats: Nbt.list([Nbt.float(old.value)]) }) : old;
}

/** The changes to an item's components from 1.20.5 to 1.21.4. */
export const COMPONENT_STEPS: readonly UpgradeStep[] = [
  [3825, ownName],
  [3945, (components) => eachModifier(components, modifierWithId)],
  [4055, (components) => eachModifier(components, (modifier) => updated(modifier, 'type', attributeId))],
  [4059, consumable],
  [4064, damageResistant],
  [4068, (components) => updated(components, 'minecraft:lock', lock)],
  [4175, (components) => updated(components, 'minecraft:equippable', (old) => renamed(old, { model: 'asset_id' }))],
  [4175, (components) => updated(components, 'minecraft:custom_model_data', modelData)],
];

function effects(entity: NbtCompound): NbtCompound {
  return renamed(updated(entity, 'ActiveEffects', each(statusEffect)), { ActiveEffects: 'active_effects' });
}

function bodyArmor(entity: NbtCompound): NbtCompound {
  const id = Nbt.get(entity, 'id', 'string')?.value ?? '';
  if (/^minecraft:(trader_)?llama$/.test(id)) return renamed(entity, { DecorItem: 'body_armor_item' });
  if (id !== 'minecraft:horse' || !Nbt.get(entity, 'ArmorItem')) return entity;
  // A horse's armour was listed a second time, among what it wore.
  return updated(renamed(entity, { ArmorItem: 'body_armor_item' }), 'ArmorItems', (worn) =>
    Nbt.list(elementsOf(worn).map((item, slot) => (slot === CHEST_SLOT_OF_HORSE_ARMOR ? Nbt.compound() : item))),
  );
}

/** The slots of an animal's chest came after those of its saddle and armour. */
function chestSlots(entity: NbtCompound): NbtCompound {
  if (!/^minecraft:(donkey|mule|(trader_)?llama)$/.test(Nbt.get(entity, 'id', 'string')?.value ?? '')) return entity;
  return updated(
    entity,
    'Items',
    each((item) => updated(item, 'Slot', ({ value }) => Nbt.byte(Number(value) - 2))),
  );
}

function attributes(entity: NbtCompound): NbtCompound {
  const attribute = (old: NbtElement): NbtElement =>
    updated(
      renamed(old, { Name: 'id', Base: 'base', Modifiers: 'modifiers' }),
      'modifiers',
      each((modifier) => modifierWithId(modifierFields(modifier))),
    );
  return renamed(updated(entity, 'Attributes', each(attribute)), { Attributes: 'attributes' });
}

/** The changes to players and other entities from 1.20.1 to 1.21.4, apart from their items. */
export const ENTITY_STEPS: readonly UpgradeStep[] = [
  [3568, effects],
  [3808, bodyArmor],
  [3809, chestSlots],
  [3813, (entity) => renamed(updated(entity, 'Leash', blockPos), { Leash: 'leash' })],
  [3945, attributes],
  [
    4055,
    (entity) =>
      updated(
        entity,
        'attributes',
        each((attribute) => updated(attribute, 'id', attributeId)),
      ),
  ],
];
