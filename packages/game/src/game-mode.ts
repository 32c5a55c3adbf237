/** How a player plays. */
export type GameMode = 'survival' | 'creative' | 'adventure' | 'spectator';

/** The game modes. */
export const GameMode = {
  /** All of them, in the order of their numbers. */
  VALUES: ['survival', 'creative', 'adventure', 'spectator'] as readonly GameMode[],
} as const;
