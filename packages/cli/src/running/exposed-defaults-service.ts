import { bus, formatProblem } from '@twillmc/core';
import { printError } from '../terminal.js';
import type { Service } from './service.js';

/** In `twill dev`, names the server-only options whose default is in the page's code, also after a mod was swapped. */
export const exposedDefaultsService: Service = {
  async start({ command, mods }) {
    if (command !== 'dev') return undefined;
    const { findExposedDefaults } = await import('../check/exposed-defaults.js');
    const told = new Set<string>();
    const warn = async (): Promise<void> => {
      for (const warning of await findExposedDefaults(mods)) {
        if (!told.has(warning.message)) printError(`warning: ${formatProblem(warning)}`);
        told.add(warning.message);
      }
    };
    await warn();
    return { close: bus.on('mod:loaded', () => void warn()).dispose };
  },
};
