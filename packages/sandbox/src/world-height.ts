/** The y of the lowest block of every sandbox world. */
export const BOTTOM_Y = -64;

/** The height of every sandbox world. */
export const HEIGHT = 384;
