import { AttachmentRegistry, AttachmentSyncPredicate } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { PayloadTypeRegistry } from '@twillmc/networking';
import { z } from 'zod';

/** Whether a player walks on four legs. Everyone who sees them is told. */
export const FOUR_LEGGED = AttachmentRegistry.builder<boolean>()
  .persistent(z.boolean())
  .copyOnDeath()
  .syncWith(PacketCodecs.BOOL, AttachmentSyncPredicate.all())
  .buildAndRegister('quadruped:four_legged');

/** A player asks for their other body. */
export const SWITCH_BODY = PayloadTypeRegistry.playC2S().register('quadruped:switch_body', PacketCodecs.unit());
