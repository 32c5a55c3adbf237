import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import { readStoredText, STATUS_EFFECTS, writeStoredText } from '@twillmc/game/internal';
import type { Text } from '@twillmc/text';
import type { TrackedEntity } from '../tracking/tracker.js';
import type { ActiveEffect } from './effects.js';

// Each tag is written only if it no longer says the truth, so that what the game saved stays as the game saved it.

type Tags = Record<string, NbtElement | undefined>;

/** The health of a player or a mob that is unhurt. */
export const FULL_HEALTH = 20;

const MAX_HEALTH_ID = /^minecraft:(generic\.)?max_health$/;
const ENDLESS = -1;

function entriesOf(saved: NbtCompound | undefined, key: string): readonly NbtElement[] {
  return Nbt.get(saved, key, 'list')?.value ?? [];
}

function idOf(entry: NbtElement): string {
  return Identifier.tryParse(Nbt.get(entry, 'id', 'string')?.value ?? '') ?? '';
}

function readHealth(saved: NbtCompound | undefined): number {
  const health = Nbt.get(saved, 'Health', 'float')?.value ?? FULL_HEALTH;
  return health >= 0 ? health : FULL_HEALTH;
}

function readMaxHealth(saved: NbtCompound | undefined): number {
  const attribute = entriesOf(saved, 'attributes').find((entry) => MAX_HEALTH_ID.test(idOf(entry)));
  const base = Nbt.get(attribute, 'base', 'double')?.value ?? 0;
  return base >= 1 ? base : Math.max(FULL_HEALTH, readHealth(saved));
}

function readName(saved: NbtCompound | undefined): Text | undefined {
  const tag = Nbt.get(saved, 'CustomName');
  try {
    return tag && readStoredText(tag);
  } catch {
    // It stays saved.
    return undefined;
  }
}

function readEffect(entry: NbtElement): ActiveEffect | undefined {
  const id = STATUS_EFFECTS.find((known) => known === idOf(entry));
  const duration = Nbt.get(entry, 'duration', 'int')?.value ?? 0;
  return (
    id && {
      id,
      duration: duration === ENDLESS ? Number.POSITIVE_INFINITY : Math.max(1, duration),
      amplifier: Number(Nbt.get(entry, 'amplifier')?.value ?? 0) & 0xff,
      showParticles: Nbt.get(entry, 'show_particles', 'byte')?.value !== 0,
    }
  );
}

/** Gives an entity the health, effects and name that it was saved with. */
export function readLivingTags(entity: TrackedEntity, saved: NbtCompound | undefined): void {
  if (!saved) return;
  entity.health = readHealth(saved);
  entity.maxHealth = readMaxHealth(saved);
  entity.customName = readName(saved);
  entity.customNameVisible = Boolean(Nbt.get(saved, 'CustomNameVisible', 'byte')?.value);
  for (const effect of entriesOf(saved, 'active_effects').map(readEffect))
    if (effect) entity.statusEffects.set(effect.id, effect);
}

function writeAttributes({ maxHealth }: TrackedEntity, saved: NbtCompound | undefined): NbtElement {
  const entries = entriesOf(saved, 'attributes');
  const old = entries.find((entry) => MAX_HEALTH_ID.test(idOf(entry))) as NbtCompound | undefined;
  const entry = Nbt.compound({ id: Nbt.string('minecraft:max_health'), ...old?.value, base: Nbt.double(maxHealth) });
  return Nbt.list([...entries.filter((other) => other !== old && other.type === 'compound'), entry]);
}

function writeEffects({ statusEffects }: TrackedEntity, entries: readonly NbtElement[]): NbtElement {
  const ofMods = entries.filter((entry) => entry.type === 'compound' && !readEffect(entry));
  const own = [...statusEffects.values()].map(({ id, duration, amplifier, showParticles }) =>
    Nbt.compound({
      ...(entries.find((entry) => idOf(entry) === id) as NbtCompound | undefined)?.value,
      id: Nbt.string(id),
      duration: Nbt.int(Number.isFinite(duration) ? duration : ENDLESS),
      amplifier: Nbt.byte((amplifier << 24) >> 24),
      show_particles: Nbt.byte(showParticles),
    }),
  );
  return Nbt.list([...ofMods, ...own]);
}

function isSameName(first: Text | undefined, second: Text | undefined): boolean {
  return first && second ? Nbt.equals(writeStoredText(first), writeStoredText(second)) : first === second;
}

/** The tags in which an entity differs from what {@link readLivingTags} gave it. */
export function writeLivingTags(entity: TrackedEntity, saved: NbtCompound | undefined): Tags {
  const { health, maxHealth, statusEffects, customName, customNameVisible } = entity;
  const effects = entriesOf(saved, 'active_effects');
  const tags: Tags = {};
  if (health !== readHealth(saved)) tags.Health = Nbt.float(health);
  if (maxHealth !== readMaxHealth(saved)) tags.attributes = writeAttributes(entity, saved);
  if (statusEffects.size + effects.length > 0) tags.active_effects = writeEffects(entity, effects);
  if (!isSameName(customName, readName(saved))) tags.CustomName = customName && writeStoredText(customName);
  if (customNameVisible !== Boolean(Nbt.get(saved, 'CustomNameVisible', 'byte')?.value))
    tags.CustomNameVisible = Nbt.byte(customNameVisible);
  return tags;
}
