import { HudElementRegistry, type HudWidget } from '@twillmc/game';
import { LEVEL, SKILLS, XP_PER_RANK } from './common.js';

/** Shows the level, and each skill's way to its next rank. */
export default function initialize(): void {
  HudElementRegistry.addLast('skills:panel', (player, client) => {
    const bars = SKILLS.get(player).map(
      ({ name, xp }): HudWidget => ({
        type: 'bar',
        label: `${name} ${Math.floor(xp / XP_PER_RANK)}`,
        value: xp % XP_PER_RANK,
        max: XP_PER_RANK,
        color: 0x7ddc5a,
      }),
    );
    return {
      anchor: 'top_left',
      widgets: [
        { type: 'text', text: `Level ${LEVEL.get(player)}` },
        ...bars,
        { type: 'button', label: 'Train archery', onPress: () => client.sendCommand('train Archery') },
      ],
    };
  });
}
