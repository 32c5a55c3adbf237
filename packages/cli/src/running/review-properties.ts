import type { Problem } from '@twillmc/core';
import { didYouMean } from '@twillmc/core/text';
import { accessOptionsOf } from '../management/management-settings.js';
import { resourcePackOf } from '../serve/pack-settings.js';
import { settingsOf } from '../serve/serve-settings.js';
import { ANY_VALUE, GAME_PROPERTIES } from './game-properties.js';
import type { Property, ServerProperties } from './server-properties.js';

const MAX_WARNINGS = 100;

/** The keys that are read only while their feature is on. */
const FEATURE_KEYS = [
  ...['enabled', 'host', 'port', 'secret', 'allowed-origins'].map((name) => `management-server-${name}`),
  ...['enabled', 'keystore', 'keystore-password'].map((name) => `management-server-tls-${name}`),
  'status-heartbeat-interval',
  'velocity-secret-file',
  'velocity-online-mode',
];

/** The milliseconds after which a tick that never returns ends the process, if the file says. */
export function maxTickTimeOf(properties: ServerProperties): number | undefined {
  return properties.integer('max-tick-time', -1, Number.MAX_SAFE_INTEGER);
}

/** No message quotes a value, which may be a secret. */
function warningOf({ key, value }: Property, used: ReadonlySet<string>): Problem | undefined {
  if (used.has(key)) return undefined;
  const harmless = GAME_PROPERTIES.get(key);
  if (!harmless) {
    const advice = didYouMean(key, [...used, ...GAME_PROPERTIES.keys()]);
    const message = `${JSON.stringify(key.slice(0, 60))} is no property and has no effect${advice}`;
    return { code: 'UNKNOWN_PROPERTY', message };
  }
  if (value === '' || harmless === ANY_VALUE || harmless.includes(value.toLowerCase())) return undefined;
  return { code: 'UNSUPPORTED_PROPERTY', message: `${key} has no effect: the game honours it, and Twill does not` };
}

/** Reads every setting as a server does, and gives a warning for each line that has no effect or may be misread. */
export function reviewProperties(properties: ServerProperties): Problem[] {
  for (const read of [settingsOf, resourcePackOf, accessOptionsOf, maxTickTimeOf]) read(properties);
  const used = new Set([...properties.asked, ...FEATURE_KEYS]);
  const lastByKey = new Map(properties.all.map((property) => [property.key, property]));
  const warnings = properties.guessed
    .filter(({ key }) => used.has(key))
    .slice(0, 1)
    .map(({ key, line }): Problem => {
      const message = `The file is not UTF-8, so ${key} is read as ISO 8859-1. If its letters are wrong, save the file as UTF-8`;
      return { code: 'GUESSED_ENCODING', message, file: properties.file, line };
    });
  for (const property of properties.all) {
    const { key, value, line } = property;
    const last = lastByKey.get(key) as Property;
    const warning =
      used.has(key) && last.value !== value
        ? { code: 'REPEATED_PROPERTY', message: `This line has no effect: line ${last.line} sets ${key} again` }
        : warningOf(property, used);
    if (warning) warnings.push({ ...warning, file: properties.file, line });
    if (warnings.length === MAX_WARNINGS) break;
  }
  return warnings;
}
