import { HudElementRegistry } from '@twillmc/game';

/** Offers the mod's command to a player who has no honey. */
export default function initialize(): void {
  HudElementRegistry.addLast('honey:kit', ({ inventory }, client) => {
    if ([...inventory].some((stack) => stack.isOf('minecraft:honey_bottle'))) return undefined;
    return {
      anchor: 'top_right',
      widgets: [{ type: 'button', label: 'Honey kit', onPress: () => client.sendCommand('honey kit') }],
    };
  });
}
