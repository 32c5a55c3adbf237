import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';

/** A player's experience. The total does not determine the level, because enchanting spends levels and not points. */
export interface Experience {
  /** All the points that they have collected. */
  totalExperience: number;
  experienceLevel: number;
  /** How full their bar is, from 0 to 1. */
  experienceProgress: number;
}

/** That of a new player. */
export const NO_EXPERIENCE: Experience = { totalExperience: 0, experienceLevel: 0, experienceProgress: 0 };

const MAX_POINTS = 2 ** 31 - 1;
// The level that so many points reach.
const MAX_LEVEL = 21_863;

function clamp(value: number, max: number): number {
  return Math.max(0, Math.min(max, value || 0));
}

function pointsToNextLevel(level: number): number {
  if (level < 15) return 7 + level * 2;
  return level < 30 ? 37 + (level - 15) * 5 : 112 + (level - 30) * 9;
}

/** `from` with points added, or taken if they are negative. */
export function withPoints(from: Experience, added: number): Experience {
  let level = from.experienceLevel;
  let points = Math.round(from.experienceProgress * pointsToNextLevel(level)) + (Math.trunc(added) || 0);
  while (points < 0 && level > 0) {
    level--;
    points += pointsToNextLevel(level);
  }
  while (points >= pointsToNextLevel(level) && level < MAX_LEVEL) {
    points -= pointsToNextLevel(level);
    level++;
  }
  return {
    totalExperience: clamp(from.totalExperience + Math.trunc(added), MAX_POINTS),
    experienceLevel: level,
    experienceProgress: clamp(points / pointsToNextLevel(level), 1),
  };
}

/** `from` with whole levels added, or taken. Below level 0 nothing is left. */
export function withLevels(from: Experience, added: number): Experience {
  const level = from.experienceLevel + Math.trunc(added);
  if (level < 0) return NO_EXPERIENCE;
  const { totalExperience, experienceProgress } = from;
  return { totalExperience, experienceLevel: clamp(level, MAX_LEVEL), experienceProgress };
}

/** A saved player's experience. A file from Twill's first release has only the total. */
export function readExperience(data: NbtCompound): Experience {
  const totalExperience = Nbt.get(data, 'XpTotal', 'int')?.value ?? 0;
  const level = Nbt.get(data, 'XpLevel', 'int')?.value;
  if (level === undefined) return withPoints(NO_EXPERIENCE, totalExperience);
  const experienceProgress = clamp(Nbt.get(data, 'XpP', 'float')?.value ?? 0, 1);
  return { totalExperience, experienceLevel: clamp(level, MAX_LEVEL), experienceProgress };
}

/** What {@link readExperience} reads. */
export function writeExperience(player: Experience): Record<string, NbtElement> {
  return {
    XpTotal: Nbt.int(player.totalExperience | 0),
    XpLevel: Nbt.int(player.experienceLevel | 0),
    XpP: Nbt.float(player.experienceProgress),
  };
}
