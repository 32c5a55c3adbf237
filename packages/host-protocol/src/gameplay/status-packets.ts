import type { Identifier } from '@twillmc/core';
import { ClientPlayerEvents, GameMode, type MinecraftClient, type StatusEffectInstance } from '@twillmc/game';
import { STATUS_EFFECTS } from '@twillmc/game/internal';
import { UNKNOWN } from '../block-states.js';
import type { Fields } from '../client-internals.js';
import type { ServerContent } from '../content/server-content.js';
import { readText } from '../text.js';
import type { PacketHandlers } from './display-packets.js';

const MAY_FLY_FLAG = 0b100;
const SHOWS_PARTICLES = 0b10;
const SNEAKING_FLAG = 0b10;
const DATA_KEYS = { flags: 0, customName: 2, customNameVisible: 3 } as const;
const VELOCITY_UNITS = 8000;

/** A game mode, which packets give by number or by name. */
export function gameModeOf(mode: unknown): GameMode {
  return GameMode.VALUES.find((name, number) => mode === name || mode === number) ?? 'survival';
}

function readAppearance(entity: object, metadata: readonly { key: number; value: unknown }[]): void {
  for (const { key, value } of metadata) {
    if (key === DATA_KEYS.flags) Object.assign(entity, { sneaking: (Number(value) & SNEAKING_FLAG) > 0 });
    else if (key === DATA_KEYS.customNameVisible) Object.assign(entity, { customNameVisible: value === true });
    else if (key === DATA_KEYS.customName) Object.assign(entity, { customName: value ? readText(value) : undefined });
  }
}

/** Follows the health, hunger, experience and effects of a client's player, and the names of entities. */
export function statusHandlers(client: MinecraftClient, content: ServerContent): PacketHandlers {
  const set = (values: object): void => void Object.assign(client.player ?? {}, values);
  const ofOwnPlayer =
    (handle: (fields: Fields) => void) =>
    (fields: Fields): void => {
      if (fields.entityId === client.player?.id) handle(fields);
    };
  const effectOf = (rawId: unknown): Identifier => {
    // Before 1.20.2 they were counted from 1.
    const index = Number(rawId) - (content.data.effects[0] ? 0 : 1);
    return content.idsOf('minecraft:mob_effect')?.get(rawId as number) ?? STATUS_EFFECTS[index] ?? UNKNOWN;
  };
  const setEffect = (id: Identifier, effect: StatusEffectInstance | undefined): void => {
    const statusEffects = new Map(client.player?.statusEffects);
    if (effect) statusEffects.set(id, effect);
    else statusEffects.delete(id);
    set({ statusEffects });
  };
  return {
    update_health: ({ health, food, foodSaturation }) =>
      set({ health, foodLevel: food, saturationLevel: foodSaturation }),
    experience: ({ experienceBar, level }) => set({ experienceProgress: experienceBar, experienceLevel: level }),
    abilities: ({ flags }) => set({ allowFlying: (Number(flags) & MAY_FLY_FLAG) > 0 }),
    entity_effect: ofOwnPlayer(({ effectId, amplifier, duration, flags, hideParticles }) => {
      const id = effectOf(effectId);
      setEffect(id, {
        id,
        amplifier: Number(amplifier) & 0xff,
        duration: duration === -1 ? Number.POSITIVE_INFINITY : Number(duration),
        // The library's older name for the same flags.
        showParticles: (Number(flags ?? hideParticles) & SHOWS_PARTICLES) > 0,
      });
    }),
    remove_entity_effect: ofOwnPlayer(({ effectId }) => setEffect(effectOf(effectId), undefined)),
    entity_update_attributes: ofOwnPlayer(({ properties }) => {
      for (const { key, name, value } of properties as Fields[])
        if (String(key ?? name).endsWith('max_health')) set({ maxHealth: value });
    }),
    entity_velocity: ofOwnPlayer(({ velocity }) => {
      const { x, y, z } = velocity as Record<'x' | 'y' | 'z', number>;
      // From 1.21.9 on, the library gives blocks a tick.
      const units = content.data.isNewerOrEqualTo('1.21.9') ? 1 : VELOCITY_UNITS;
      if (client.player)
        ClientPlayerEvents.VELOCITY_SET.invoker()(client.player, { x: x / units, y: y / units, z: z / units });
    }),
    entity_metadata({ entityId, metadata }) {
      const entity = client.world?.entities.get(entityId as number);
      if (entity) readAppearance(entity, metadata as never);
    },
  };
}
