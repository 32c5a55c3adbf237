import { PacketCodecs } from '@twillmc/codec';
import { installOnce } from '@twillmc/core';
import { PayloadTypeRegistry } from '@twillmc/networking';
import { installClientSync } from './client-sync.js';
import { installServerSync } from './server-sync.js';

/** Hooks configs into the game. The same payload serves configuration and play. */
export const installSync: () => void = /* @__PURE__ */ installOnce(() => {
  // Values travel by name as JSON, so that two versions of a mod still agree on the options that both have.
  const codec = PacketCodecs.object({ id: PacketCodecs.string(512), json: PacketCodecs.string(1024 * 1024) });
  const channels = {
    configuration: PayloadTypeRegistry.configurationS2C().register('twill:config', codec),
    play: PayloadTypeRegistry.playS2C().register('twill:config', codec),
  };
  installServerSync(channels);
  installClientSync(channels);
});
