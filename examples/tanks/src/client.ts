import { AttachmentTarget } from '@twillmc/attachments';
import { BlockPos, Identifier } from '@twillmc/core';
import { type BlockEntity, HudElementRegistry, type HudWidget } from '@twillmc/game';
import { FluidConstants } from '@twillmc/transfer';
import { CAPACITY, CONTENTS, colorOf } from './common.js';
import { nearbyTanks } from './nearby-tanks.js';
import { drawFluidLevels } from './tank-model.js';

const MOST_SHOWN = 4;

function inBuckets(droplets: number): number {
  return Math.round((droplets / FluidConstants.BUCKET) * 100) / 100;
}

function levelOf(tank: BlockEntity): HudWidget {
  const contents = AttachmentTarget.of(tank).getAttached(CONTENTS);
  return {
    type: 'bar',
    label: `Tank ${BlockPos.key(tank.pos)}: ${contents ? Identifier.path(contents.variant.fluid) : 'empty'}`,
    value: inBuckets(contents?.amount ?? 0),
    max: inBuckets(CAPACITY),
    color: contents && colorOf(contents.variant),
  };
}

/** Draws the fluid in each tank, and shows how many buckets the nearest ones hold. */
export default function initialize(): void {
  drawFluidLevels();
  HudElementRegistry.addLast('tanks:levels', (player, client) => {
    const levels = nearbyTanks(player).slice(0, MOST_SHOWN).map(levelOf);
    const button = (label: string, command: string): HudWidget => ({
      type: 'button',
      label,
      onPress: () => client.sendCommand(command),
    });
    const use = levels.length > 0 ? [button('Use nearest tank', 'tanks use')] : [];
    return { anchor: 'top_right', widgets: [...levels, ...use, button('Tank kit', 'tanks kit')] };
  });
}
