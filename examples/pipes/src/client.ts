import { HudElementRegistry } from '@twillmc/game';
import { PIPE_BLOCK } from './common.js';

/** Offers the mod's command to a player who has no pipes. */
export default function initialize(): void {
  HudElementRegistry.addLast('pipes:kit', ({ inventory }, client) => {
    if ([...inventory].some((stack) => stack.isOf(PIPE_BLOCK))) return undefined;
    return {
      anchor: 'top_right',
      widgets: [{ type: 'button', label: 'Pipe kit', onPress: () => client.sendCommand('pipes kit') }],
    };
  });
}
