import { SchemaManager, TypeRegistry } from '@twillmc/player-data';
import { z } from 'zod';

/** The experience that one rank of a skill takes. */
export const XP_PER_RANK = 10;

/** The highest level. */
export const MAX_LEVEL = 100;

const SKILL = TypeRegistry.register('Skill', z.object({ name: z.string(), xp: z.int32().min(0) }));

/** What a player has practised. */
export const SKILLS = SchemaManager.registerVariable('skills', { type: SKILL, array: true, defaultValue: [] });

/** Goes up with each rank in any skill. */
export const LEVEL = SchemaManager.registerVariable('level', {
  type: 'int',
  defaultValue: 1,
  minValue: 1,
  maxValue: MAX_LEVEL,
});
