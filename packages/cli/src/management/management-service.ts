import type { Service } from '../running/service.js';

/** Holds the server to its operators, bans and allowlist, and serves the management protocol if that is asked for. */
export const managementService: Service = {
  addOptions(command) {
    command
      .option('--management', 'serve the management protocol (default: as server.properties says, or off)')
      .option('--no-management', 'do not serve it, whatever server.properties says');
  },
  async start(context) {
    const { runManagement } = await import('./run-management.js');
    return runManagement(context);
  },
  async check(context) {
    const { checkManagement } = await import('./run-management.js');
    await checkManagement(context);
    return [];
  },
};
