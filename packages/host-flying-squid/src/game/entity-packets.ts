import { Nbt, type NbtCompound } from '@twillmc/codec';
import { BlockPos, type Vec3 } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';
import type { TrackedEntity } from '@twillmc/server/internal';
import { componentOf } from '../gameplay/send-displays.js';
import { toSlot } from '../screens/item-slots.js';
import { toAngle } from '../squid/handles.js';
import type { VisitClient } from '../squid/visit-client.js';
import { rawIdIn } from '../wire/registries.js';
import { entityData } from './game-data.js';
import type { SquidEntity } from './squid-entity.js';
import type { SquidPlayer } from './squid-player.js';

/** An entity datum's type and value, by its name in minecraft-data. */
type EntityMetadata = Record<string, readonly [type: string, value: unknown] | undefined>;

const ALL_SKIN_LAYERS = 0x7f;
const FLAGS = { sneaking: 0x02, sprinting: 0x08, invisible: 0x20, glowing: 0x40 } as const;
const [STANDING_POSE, CROUCHING_POSE] = [0, 5];
/** The game's number for each direction, by the number that a painting saves it under: south, west, north, east. */
const PAINTING_FACINGS = [3, 4, 2, 5];
const SOUTH = 3;

/** What others see a player hold and wear, in the order of `entity_equipment`. */
export function equipmentOf({ inventory }: SquidPlayer): ItemStack[] {
  return [inventory.selectedSlot, 40, 36, 37, 38, 39].map((slot) => inventory.getStack(slot));
}

/** Shows a client what a player holds and wears. */
export function writeEquipment(client: VisitClient, player: SquidPlayer): void {
  const equipments = equipmentOf(player).map((stack, slot) => ({ slot, item: toSlot(stack) }));
  client.write('entity_equipment', { entityId: player.id, equipments });
}

/** Sends those of `data` that the entity's type has. */
function writeData(client: VisitClient, entity: TrackedEntity, data: EntityMetadata): void {
  const { metadataKeys = [] } = (entityData(entity.type) ?? {}) as { metadataKeys?: string[] };
  const metadata = metadataKeys.flatMap((name, key) =>
    data[name] ? { key, type: data[name][0], value: data[name][1] } : [],
  );
  if (metadata.length > 0) client.write('entity_metadata', { entityId: entity.id, metadata });
}

/** A client draws a player's hat, jacket and sleeves only if it is told to, even its own. */
export function writeSkinLayers(client: VisitClient, player: TrackedEntity): void {
  writeData(client, player, { player_mode_customisation: ['byte', ALL_SKIN_LAYERS] });
}

function flagsOf(entity: TrackedEntity): number {
  const { sneaking, statusEffects } = entity;
  const savedInvisible = 'savedTags' in entity && Nbt.get(entity.savedTags, 'Invisible', 'byte')?.value;
  let flags = sneaking ? FLAGS.sneaking : 0;
  if ('sprinting' in entity && entity.sprinting) flags |= FLAGS.sprinting;
  if (savedInvisible || statusEffects.has('minecraft:invisibility')) flags |= FLAGS.invisible;
  if (statusEffects.has('minecraft:glowing')) flags |= FLAGS.glowing;
  return flags;
}

/** Shows a client an entity's custom name, and whether it sneaks, glows or is invisible. */
export function writeAppearance(client: VisitClient, entity: TrackedEntity): void {
  const { customName, customNameVisible, sneaking } = entity;
  // A client works out its own player's pose, such as swimming.
  const hasPose = 'client' in entity && entity.client !== client;
  writeData(client, entity, {
    shared_flags: ['byte', flagsOf(entity)],
    custom_name: ['optional_component', customName && componentOf(customName)],
    custom_name_visible: ['boolean', customNameVisible],
    pose: hasPose ? ['pose', sneaking ? CROUCHING_POSE : STANDING_POSE] : undefined,
  });
}

function savedStack(tag: NbtCompound | undefined): ItemStack | undefined {
  try {
    return tag && ItemStack.fromNbt(tag);
  } catch {
    // It stays saved.
    return undefined;
  }
}

/** How an entity from a world of the game looks, as far as it is shown. */
function savedData(tags: NbtCompound | undefined): EntityMetadata {
  const stack = savedStack(Nbt.get(tags, 'Item', 'compound'));
  const rotation = Nbt.get(tags, 'ItemRotation', 'byte');
  // Before 1.19 it was the `Motive`.
  const picture = Nbt.get(tags, 'variant', 'string') ?? Nbt.get(tags, 'Motive', 'string');
  const variantId = picture && rawIdIn('painting_variant', picture.value);
  return {
    item: stack && ['item_stack', toSlot(stack)],
    rotation: rotation && ['int', rotation.value & 7],
    painting_variant: variantId === undefined ? undefined : ['painting_variant', { variantId }],
  };
}

/** What hangs on a wall is sent with its block and the way that it faces. A painting that faces up would disconnect. */
function placement({ type, pos }: TrackedEntity, tags: NbtCompound | undefined): Vec3 & { objectData: number } {
  if (!/^minecraft:(painting|(glow_)?item_frame)$/.test(type)) return { ...pos, objectData: 0 };
  const [x, y, z] = ['TileX', 'TileY', 'TileZ'].map((key) => Nbt.get(tags, key, 'int')?.value);
  const block = x === undefined || y === undefined || z === undefined ? BlockPos.ofFloored(pos) : { x, y, z };
  const facing = (Nbt.get(tags, 'facing', 'byte') ?? Nbt.get(tags, 'Facing', 'byte'))?.value;
  const direction = type === 'minecraft:painting' ? PAINTING_FACINGS[facing ?? 0] : facing;
  return { ...block, objectData: direction ?? SOUTH };
}

/** Gives a client an entity. One of a type that the game lacks, from the sandbox, is an invisible marker. */
export function writeEntity(client: VisitClient, entity: TrackedEntity): void {
  const { savedTags } = entity as SquidEntity;
  client.write('spawn_entity', {
    entityId: entity.id,
    objectUUID: entity.uuid,
    type: (entityData(entity.type) ?? entityData('minecraft:marker'))?.id,
    ...placement(entity, savedTags),
    pitch: toAngle(entity.pitch),
    yaw: toAngle(entity.yaw),
    headPitch: toAngle(entity.yaw),
    velocity: { x: 0, y: 0, z: 0 },
  });
  if (entity.customName || flagsOf(entity) !== 0) writeAppearance(client, entity);
  if (entity.type === 'minecraft:player') {
    writeEquipment(client, entity as SquidPlayer);
    writeSkinLayers(client, entity);
  } else
    writeData(client, entity, entity.stack ? { item: ['item_stack', toSlot(entity.stack)] } : savedData(savedTags));
}
