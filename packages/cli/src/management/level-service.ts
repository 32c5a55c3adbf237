import type { Service } from '../running/service.js';

/** Follows what `server.properties` says of the world's folder, and of the settings that every host has. */
export const levelService: Service = {
  async start(context) {
    const { runLevel } = await import('./run-level.js');
    return runLevel(context);
  },
  async check(context) {
    const { checkLevel } = await import('./run-level.js');
    await checkLevel(context);
    return [];
  },
};
