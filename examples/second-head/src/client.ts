import { AttachmentTarget } from '@twillmc/attachments';
import { type Entity, HudElementRegistry } from '@twillmc/game';
import { ModelPartCallbacks, type PartView, type RenderContext } from '@twillmc/model-events';
import { ClientPlayNetworking } from '@twillmc/networking';
import { TOGGLE, TWO_HEADED } from './common.js';

const TILT = 0.15;

function drawTwice(player: Entity, { part, cubes }: PartView, context: RenderContext): void {
  if (!AttachmentTarget.of(player).getAttached(TWO_HEADED)) return;
  const apart = (cubes.getFirst()?.sizeX ?? 0) * part.xScale;
  part.pivotX -= apart / 2;
  part.roll -= TILT;
  // This listener is skipped while it runs. Those of other mods fire, so the extra head gets a hat too.
  part.render(context);
  // The usual head is drawn next, with this pose. Twill undoes it afterwards.
  part.pivotX += apart;
  part.roll += 2 * TILT;
}

/** Draws the head of two-headed players twice, and shows the button that asks for it. */
export default function initialize(): void {
  ModelPartCallbacks.get('head').register('minecraft:player', drawTwice, { phase: ModelPartCallbacks.POSE_PHASE });

  HudElementRegistry.addLast('second-head:toggle', (player, client) => {
    const label = AttachmentTarget.of(player).getAttached(TWO_HEADED) ? 'One head' : 'Two heads';
    return {
      anchor: 'bottom_right',
      widgets: [{ type: 'button', label, onPress: () => ClientPlayNetworking.send(client, TOGGLE) }],
    };
  });
}
