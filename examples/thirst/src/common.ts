import { AttachmentRegistry, AttachmentSyncPredicate } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { ConfigOption, defineConfig } from '@twillmc/config';
import { PayloadTypeRegistry } from '@twillmc/networking';
import { z } from 'zod';

/** The level of a player who has just drunk. */
export const FULL = 20;

/** How much water a player has left. Only their own client is told. */
export const THIRST = AttachmentRegistry.builder<number>()
  .initializer(() => FULL)
  .persistent(z.int32().min(0).max(FULL))
  .syncWith(PacketCodecs.VAR_INT, AttachmentSyncPredicate.targetOnly())
  .buildAndRegister('thirst:level');

/** A player drinks. */
export const DRINK = PayloadTypeRegistry.playC2S().register('thirst:drink', PacketCodecs.unit());

/** The server decides the rate, and each player how the HUD looks. */
export const CONFIG = defineConfig('thirst', {
  rate: ConfigOption.integer(12, { min: 1, max: 120, comment: 'How many levels a player loses in a minute.' }),
  hud: ConfigOption.category(
    {
      color: ConfigOption.color('#3FA7FF', { name: 'Colour' }),
      place: ConfigOption.enum(['top_left', 'top', 'top_right', 'bottom_left', 'bottom', 'bottom_right'], 'bottom'),
    },
    { name: 'HUD', side: 'client' },
  ),
});
