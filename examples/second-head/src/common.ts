import { AttachmentRegistry, AttachmentSyncPredicate } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { PayloadTypeRegistry } from '@twillmc/networking';
import { z } from 'zod';

/** Whether a player has two heads. Everyone who sees them is told. */
export const TWO_HEADED = AttachmentRegistry.builder<boolean>()
  .persistent(z.boolean())
  .syncWith(PacketCodecs.BOOL, AttachmentSyncPredicate.all())
  .buildAndRegister('second-head:two_headed');

/** A player grows a second head, or loses it. */
export const TOGGLE = PayloadTypeRegistry.playC2S().register('second-head:toggle', PacketCodecs.unit());
