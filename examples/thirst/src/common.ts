import { AttachmentRegistry, AttachmentSyncPredicate } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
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
