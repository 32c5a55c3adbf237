import { Identifier, type Problem } from '@twillmc/core';
import type { CodecKind } from '../content/mod-codecs.js';

/** A kind of value that mods add to the game's packets: an id, and then bytes whose layout only the mod knows. */
export interface ValueKind {
  /** What it is called in messages. */
  readonly noun: string;
  /** The synced registry that names it. */
  readonly registry: Identifier;
  /** Whether that registry holds only mods' entries, whose ids on the wire follow the game's own. */
  readonly followsVanilla?: boolean;
  /** The method of `ModCodecs` that takes its codec. */
  readonly codec?: CodecKind;
  /** What a client lacks if it cannot read one. */
  readonly loss: string;
}

/** One mod's entry of a kind. */
export interface ModValue {
  readonly kind: ValueKind;
  /** Its id, or its number on the wire if the server did not name it. */
  readonly id: Identifier | number;
}

const NO_RECIPES = 'The recipes from it on are left out. Mineflayer does not use them';

/** The kinds. */
export const KINDS = {
  component: {
    noun: 'item component',
    registry: 'minecraft:data_component_type',
    codec: 'component',
    loss: 'Its item keeps its name and count, but later components and slots can be unknown',
  },
  entityData: {
    noun: 'entity data serializer',
    registry: 'fabric-object-builder-api-v1:tracked_data_handler',
    followsVanilla: true,
    codec: 'entityData',
    loss: 'The entries from it on are left out of the entity data',
  },
  argumentType: {
    noun: 'command argument type',
    registry: 'minecraft:command_argument_type',
    codec: 'argumentType',
    loss: 'The command tree is cut short, so commands with a message can go unsigned',
  },
  particle: {
    noun: 'particle',
    registry: 'minecraft:particle_type',
    codec: 'particle',
    loss: 'Its options, and what follows them, are left out',
  },
  recipe: { noun: 'recipe serializer', registry: 'minecraft:recipe_serializer', loss: NO_RECIPES },
  recipeDisplay: { noun: 'recipe display', registry: 'minecraft:recipe_display', loss: NO_RECIPES },
  slotDisplay: { noun: 'slot display', registry: 'minecraft:slot_display', loss: NO_RECIPES },
  consumeEffect: {
    noun: 'consume effect',
    registry: 'minecraft:consume_effect_type',
    loss: 'Its item keeps its name and count, but later components and slots can be unknown',
  },
  positionSource: {
    noun: 'position source',
    registry: 'minecraft:position_source_type',
    loss: "The rest of its particle's packet is left out",
  },
  attribute: { noun: 'attribute', registry: 'minecraft:attribute', loss: '' },
} as const satisfies Record<string, ValueKind>;

/** A field that can hold the id of a mod's value. `value` names the field whose layout depends on that id. */
export interface ModValueField {
  readonly kind: ValueKind;
  readonly value?: string;
}

/** By minecraft-data's names: the type, the enclosing `value` field if there is one, and the id's field. */
export const MOD_VALUE_FIELDS: Readonly<Record<string, ModValueField>> = {
  'SlotComponent.type': { kind: KINDS.component, value: 'data' },
  // Removed components are bare ids.
  'Slot.type': { kind: KINDS.component },
  'ItemStackTemplate.type': { kind: KINDS.component },
  'ItemConsumeEffect.type': { kind: KINDS.consumeEffect, value: '' },
  'entityMetadata.type': { kind: KINDS.entityData, value: 'value' },
  'entityMetadataEntry.type': { kind: KINDS.entityData, value: 'value' },
  'command_node.parser': { kind: KINDS.argumentType, value: 'properties' },
  'Particle.type': { kind: KINDS.particle, value: 'data' },
  'Particle.data.positionType': { kind: KINDS.positionSource, value: 'position' },
  'particle.particleId': { kind: KINDS.particle, value: 'data' },
  'packet_world_particles.particleId': { kind: KINDS.particle, value: 'data' },
  'packet_declare_recipes.type': { kind: KINDS.recipe, value: 'data' },
  'RecipeDisplay.type': { kind: KINDS.recipeDisplay, value: 'data' },
  'SlotDisplay.type': { kind: KINDS.slotDisplay, value: 'data' },
  'packet_entity_update_attributes.key': { kind: KINDS.attribute },
};

function modOf({ id }: ModValue): Pick<Problem, 'mod' | 'id'> {
  return typeof id === 'number' ? {} : { mod: Identifier.namespace(id), id };
}

/** The problem of a value that has no codec. */
export function missingCodec(value: ModValue): Problem {
  const { kind, id } = value;
  const isNamed = typeof id !== 'number';
  const subject = isNamed ? `The ${kind.noun} ${id}` : `The ${kind.noun} ${id}, which the server has not named,`;
  const takesCodec = kind.codec && (isNamed || kind.followsVanilla);
  const call = `codecs.${kind.codec}(${isNamed ? `'${id}'` : id}, codec)`;
  const advice = takesCodec ? `To read it, add its codec to a ModCodecs: ${call}` : 'There is nothing to do about it';
  return { code: 'MISSING_CODEC', ...modOf(value), message: `${subject} cannot be read. ${kind.loss}. ${advice}` };
}

/** The problem of a packet that did not add up with the codecs of these values. */
export function codecMismatch(values: readonly ModValue[], packet: string): Problem {
  const names = [...new Set(values.map(({ id }) => id))].join(' or ');
  const message = `The codec of ${names} does not fit what the server sent in ${packet}, so it was not used. Compare it with the mod's source`;
  return { code: 'CODEC_MISMATCH', ...modOf(values.at(-1) as ModValue), message };
}
