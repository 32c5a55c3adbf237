import { HudElementRegistry } from '@twillmc/game';

/** Adds a button for the mod's command. */
export default function initialize(): void {
  HudElementRegistry.addLast('pipes:kit', (_player, client) => ({
    anchor: 'top_right',
    widgets: [{ type: 'button', label: 'Pipe kit', onPress: () => client.sendCommand('pipes kit') }],
  }));
}
