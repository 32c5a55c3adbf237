import { randomInt } from 'node:crypto';
import { Identifier, TwillError, type Vec3 } from '@twillmc/core';
import type { SoundCategory } from '@twillmc/game';
import { SOUND_CATEGORIES } from '@twillmc/game/internal';
import { library } from '../squid/library.js';

/** How a sound is played. */
export interface SoundOptions {
  readonly volume?: number;
  /** From 0.5 to 2. */
  readonly pitch?: number;
  /** The slider of the client's settings that it falls under, by number or name. */
  readonly soundCategory?: number | string;
}

/** flying-squid and its plugins use the names of 1.8. */
const RENAMED: readonly (readonly [RegExp, string])[] = [
  [/^game\.player\.hurt$/, 'entity.player.hurt'],
  [/^game\.player\.die$/, 'entity.player.death'],
  [/^game\.neutral\.hurt$/, 'entity.generic.hurt'],
  [/^random\.pop$/, 'entity.item.pickup'],
  [/^random\.orb$/, 'entity.experience_orb.pickup'],
  [/^random\.levelup$/, 'entity.player.levelup'],
  [/^random\.click$/, 'ui.button.click'],
  [/^random\.explode$/, 'entity.generic.explode'],
  [/^random\.chestopen$/, 'block.chest.open'],
  [/^random\.chestclosed$/, 'block.chest.close'],
  [/^dig\.cloth$/, 'block.wool.break'],
  [/^dig\.(\w+)$/, 'block.$1.break'],
  [/^step\.(\w+)$/, 'block.$1.step'],
  [/^note\.bd$/, 'block.note_block.basedrum'],
  [/^note\.bassattack$/, 'block.note_block.bass'],
  [/^note\.(\w+)$/, 'block.note_block.$1'],
];

/** A sound as packets name it: by raw id, or by name if it is a resource pack's. */
export function soundHolder(sound: string): object {
  const { soundsByName } = library().registry as unknown as { soundsByName: Record<string, { id: number }> };
  const path = sound.replace(/^minecraft:/, '');
  const rule = RENAMED.find(([pattern]) => pattern.test(path));
  const name = rule ? path.replace(...rule) : path;
  // minecraft-data counts sounds from 1, and the game from 0.
  if (Object.hasOwn(soundsByName, name)) return { soundId: (soundsByName[name]?.id as number) - 1 };
  return { data: { soundName: Identifier.parse(sound) } };
}

function clamp(value: number, min: number, max: number): number {
  return Number.isNaN(value) ? 1 : Math.max(min, Math.min(max, value));
}

/** The fields of a `sound_effect`. Throws a `TwillError` for a name or category that cannot be one. */
export function soundFields(sound: string, { x, y, z }: Vec3, options: SoundOptions = {}): object {
  const { volume = 1, pitch = 1, soundCategory = 0 } = options;
  const category =
    typeof soundCategory === 'string' ? SOUND_CATEGORIES.indexOf(soundCategory as SoundCategory) : soundCategory;
  if (!SOUND_CATEGORIES[category])
    throw new TwillError('INVALID_ARGUMENT', `There is no sound category ${soundCategory}`);
  return {
    sound: soundHolder(sound),
    soundCategory: category,
    // In eighths of a block.
    x: Math.trunc(x * 8),
    y: Math.trunc(y * 8),
    z: Math.trunc(z * 8),
    volume: clamp(volume, 0, 1e6),
    pitch: clamp(pitch, 0.5, 2),
    // It picks one of the sound's variants.
    seed: [0, randomInt(2 ** 31)],
  };
}
