import { formatProblem } from '@twillmc/core';
import { printError } from '../terminal.js';
import type { Service } from './service.js';

/** Names the lines of `server.properties` that have no effect. */
export const propertiesService: Service = {
  async start({ dir }) {
    const { ServerProperties } = await import('./server-properties.js');
    const { reviewProperties } = await import('./review-properties.js');
    // Whoever uses a value refuses a bad one.
    const properties = await ServerProperties.read(dir, () => undefined);
    for (const warning of reviewProperties(properties)) printError(`warning: ${formatProblem(warning)}`);
    return undefined;
  },
  async check({ dir, properties }) {
    const { velocityOf } = await import('../serve/velocity-settings.js');
    await velocityOf(properties, dir);
    return [];
  },
};
