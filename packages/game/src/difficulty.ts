/** How hard a world is. */
export type Difficulty = 'peaceful' | 'easy' | 'normal' | 'hard';

/** The difficulties. */
export const Difficulty = {
  /** All of them, in the order of their numbers. */
  VALUES: ['peaceful', 'easy', 'normal', 'hard'] as readonly Difficulty[],
} as const;
