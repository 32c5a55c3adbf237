import { AttachmentTarget } from '@twillmc/attachments';
import { ServerPlayNetworking } from '@twillmc/networking';
import { FOUR_LEGGED, SWITCH_BODY } from './common.js';

/** Lets players switch body. */
export default function initialize(): void {
  ServerPlayNetworking.registerGlobalReceiver(SWITCH_BODY, (_, { player }) => {
    AttachmentTarget.of(player).modifyAttached(FOUR_LEGGED, (fourLegged) => !fourLegged);
  });
}
