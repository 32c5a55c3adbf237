import type { ResourcePackOptions } from '@twillmc/host-flying-squid';
import { type Text, TextCodecs } from '@twillmc/text';
import { parseHost } from '../running/options.js';
import type { ServerProperties } from '../running/server-properties.js';

function attempt<T>(convert: (text: string) => T): (text: string) => T | undefined {
  return (text) => {
    try {
      return convert(text);
    } catch {
      return undefined;
    }
  };
}

/** The game wants JSON here, and people write plain words. */
function promptOf(text: string): string | Text {
  return attempt(TextCodecs.fromJsonString)(text) ?? text;
}

function urlOf(text: string): string | undefined {
  return /^https?:\/\/[^?#\s]+$/i.test(text) && URL.canParse(text) ? text : undefined;
}

/** What `server.properties` says of the pack that the server builds. */
export function resourcePackOf(properties: ServerProperties): ResourcePackOptions | false {
  const address = {
    host: properties.parse('mod-pack-ip', 'an address without a port, such as 0.0.0.0', attempt(parseHost)),
    port: properties.integer('mod-pack-port', 0, 65_535),
    url: properties.parse('mod-pack-url', 'an address that begins with http:// or https://, with no ? or #', urlOf),
  };
  const required = properties.boolean('mod-pack-required');
  const prompt = properties.parse('mod-pack-prompt', 'text', promptOf);
  return properties.boolean('mod-pack-enabled') !== false && { ...address, required, prompt };
}
