import { type PacketCodec, PacketCodecs } from '@twillmc/codec';
import { GameMode, Weather } from '@twillmc/game';
import {
  BOSS_BAR_COLORS,
  BOSS_BAR_STYLES,
  MAX_TEXT_BYTES,
  SOUND_CATEGORIES,
  sendableJson,
} from '@twillmc/game/internal';
import { type Text, TextCodecs } from '@twillmc/text';

const { BOOL, DOUBLE, FLOAT, IDENTIFIER, UUID, VAR_INT, VEC3, enumOf, list, object, optional, string } = PacketCodecs;

/** What is left of a text that is too large for a packet. Each character may take six bytes in JSON. */
const MAX_PLAIN_LENGTH = 10_000;

/** A text, as JSON. */
export const TEXT: PacketCodec<Text> = string(MAX_TEXT_BYTES).xmap(
  TextCodecs.fromJsonString,
  (text: Text) => sendableJson(text, '1.21.4') ?? JSON.stringify(text.getString().slice(0, MAX_PLAIN_LENGTH)),
);

/** The fields that tell how an entity looks. */
export const APPEARANCE = { customName: optional(TEXT), customNameVisible: BOOL, sneaking: BOOL };

/** The server's packets about health, effects, the sky and displays. */
export const GAMEPLAY_CLIENTBOUND = {
  status: object({
    health: FLOAT,
    maxHealth: DOUBLE,
    foodLevel: VAR_INT,
    saturationLevel: FLOAT,
    experienceLevel: VAR_INT,
    experienceProgress: FLOAT,
    gameMode: enumOf(GameMode.VALUES),
    allowFlying: BOOL,
  }),
  effects: object({
    effects: list(object({ id: IDENTIFIER, duration: DOUBLE, amplifier: VAR_INT, showParticles: BOOL })),
  }),
  appearance: object({ id: VAR_INT, ...APPEARANCE }),
  velocity: object({ velocity: VEC3 }),
  time: object({ timeOfDay: DOUBLE, advances: BOOL }),
  weather: object({ weather: enumOf(Weather.VALUES) }),
  sound: object({ id: IDENTIFIER, pos: VEC3, category: enumOf(SOUND_CATEGORIES), volume: FLOAT, pitch: FLOAT }),
  particles: object({ id: IDENTIFIER, pos: VEC3, count: VAR_INT, spread: VEC3, speed: FLOAT }),
  title: object({
    title: optional(
      object({ title: TEXT, subtitle: optional(TEXT), fadeIn: VAR_INT, stay: VAR_INT, fadeOut: VAR_INT }),
    ),
  }),
  bossBar: object({
    uuid: UUID,
    bar: optional(
      object({
        name: TEXT,
        percent: FLOAT,
        color: enumOf(BOSS_BAR_COLORS),
        style: enumOf(BOSS_BAR_STYLES),
        darkenSky: BOOL,
        dragonMusic: BOOL,
        thickenFog: BOOL,
      }),
    ),
  }),
  sidebar: object({ sidebar: optional(object({ title: TEXT, lines: list(TEXT) })) }),
  tabList: object({ tabList: optional(object({ header: TEXT, footer: TEXT })) }),
  /** A player without a name has left. */
  listed: object({ players: list(object({ uuid: UUID, name: optional(TEXT) })) }),
};
