import { AttachmentTarget } from '@twillmc/attachments';
import { ServerPlayNetworking } from '@twillmc/networking';
import { TOGGLE, TWO_HEADED } from './common.js';

/** Lets players choose how many heads they have. */
export default function initialize(): void {
  ServerPlayNetworking.registerGlobalReceiver(TOGGLE, (_, { player }) => {
    AttachmentTarget.of(player).modifyAttached(TWO_HEADED, (twoHeaded) => !twoHeaded);
  });
}
