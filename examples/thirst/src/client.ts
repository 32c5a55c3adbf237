import { AttachmentTarget } from '@twillmc/attachments';
import { HudElementRegistry } from '@twillmc/game';
import { ClientPlayNetworking } from '@twillmc/networking';
import { CONFIG, DRINK, FULL, THIRST } from './common.js';

/** Shows the player their thirst, with a button to drink. */
export default function initialize(): void {
  HudElementRegistry.addLast('thirst:bar', (player, client) => {
    const level = AttachmentTarget.of(player).getAttached(THIRST);
    if (level === undefined) return undefined;
    const { rate, hud } = CONFIG.of(client).values;
    return {
      anchor: hud.place,
      widgets: [
        { type: 'bar', label: 'Thirst', value: level, max: FULL, color: hud.color & 0xffffff },
        { type: 'button', label: 'Drink', onPress: () => ClientPlayNetworking.send(client, DRINK) },
        { type: 'text', text: `Falls by ${rate} a minute` },
      ],
    };
  });
}
