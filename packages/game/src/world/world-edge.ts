/** How many blocks a world reaches from 0 along each axis. */
export const WORLD_EDGE = 30_000_000;
