import { HudElementRegistry } from '@twillmc/game';

/** Adds a button for the mod's command. */
export default function initialize(): void {
  HudElementRegistry.addLast('honey:kit', (_player, client) => ({
    anchor: 'top_right',
    widgets: [{ type: 'button', label: 'Honey kit', onPress: () => client.sendCommand('honey kit') }],
  }));
}
