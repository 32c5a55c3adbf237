import { AttachmentTarget } from '@twillmc/attachments';
import { HudElementRegistry } from '@twillmc/game';
import { EntityModelRegistry } from '@twillmc/model-events';
import { ClientPlayNetworking } from '@twillmc/networking';
import { FOUR_LEGGED, SWITCH_BODY } from './common.js';
import { FAWN } from './fawn.js';

/** Draws four-legged players as a fawn, and shows the button that switches. */
export default function initialize(): void {
  EntityModelRegistry.register('minecraft:player', (player) =>
    AttachmentTarget.of(player).getAttached(FOUR_LEGGED) ? FAWN : undefined,
  );

  HudElementRegistry.addLast('quadruped:switch', (_player, client) => ({
    anchor: 'bottom_right',
    widgets: [{ type: 'button', label: 'Switch body', onPress: () => ClientPlayNetworking.send(client, SWITCH_BODY) }],
  }));
}
