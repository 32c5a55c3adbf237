import type { FlyingSquidOptions, Generation } from '@twillmc/host-flying-squid';
import { clamped, engineOptionsOf } from '../management/engine-options.js';
import { parseHost } from '../running/options.js';
import type { ServerProperties } from '../running/server-properties.js';
import { resourcePackOf } from './pack-settings.js';

const LEVEL_TYPES: ReadonlyMap<string, Generation['name']> = new Map([
  ['normal', 'diamond_square'],
  ['default', 'diamond_square'],
  ['flat', 'superflat'],
]);

/** flying-squid's seeds have 32 bits: the low ones of a number, or the hash that the game takes of other text. */
function seedOf(text: string): number {
  if (/^[+-]?\d{1,19}$/.test(text)) return Number(BigInt.asIntN(32, BigInt(text)));
  return text.split('').reduce((hash, unit) => (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0, 0);
}

function addressOf(text: string): string | undefined {
  try {
    return parseHost(text);
  } catch {
    return undefined;
  }
}

/** What `server.properties` says of the things that flying-squid has. */
export function settingsOf(properties: ServerProperties): FlyingSquidOptions {
  const levelType = properties.parse('level-type', 'normal or flat, the two that flying-squid can make', (text) =>
    LEVEL_TYPES.get(text.toLowerCase().replace(/^minecraft:/, '')),
  );
  return {
    ...engineOptionsOf(properties),
    port: properties.integer('server-port', 0, 65_535),
    host: properties.parse('server-ip', 'an address without a port, such as 127.0.0.1', addressOf),
    onlineMode: properties.boolean('online-mode'),
    resourcePack: resourcePackOf(properties),
    motd: properties.string('motd'),
    maxPlayers: properties.integer('max-players', 0, 2 ** 31 - 1),
    viewDistance: properties.integer('view-distance', 1, 32),
    simulationDistance: clamped(properties, 'simulation-distance', 1, 32),
    allowFlight: properties.boolean('allow-flight'),
    acceptTransfers: properties.boolean('accepts-transfers'),
    hideOnlinePlayers: properties.boolean('hide-online-players'),
    statusReplies: properties.boolean('enable-status'),
    generation: { name: levelType ?? 'diamond_square', seed: properties.parse('level-seed', 'text', seedOf) },
  };
}
