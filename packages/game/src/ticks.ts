/** How many ticks the game runs in a second. */
export const TICKS_PER_SECOND = 20;

/** How long a tick lasts on a server that keeps up. */
export const MILLISECONDS_PER_TICK = 50;

/** How many ticks a day of the game has. */
export const TICKS_PER_DAY = 24_000;
