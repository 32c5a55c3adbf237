import { HudElementRegistry, type HudWidget } from '@twillmc/game';
import { CONFIG } from './common.js';

function dim(argb: number, brightness: number): number {
  const channel = (shift: number): number => Math.round(((argb >> shift) & 0xff) * brightness) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Shows a panel that is made of settings: the server's greeting, and the player's own. */
export default function initialize(): void {
  HudElementRegistry.addLast('config-showcase:panel', ({ pos }, client) => {
    const { greeting, hud } = CONFIG.of(client).values;
    const { classic, modern, shout } = hud.style;
    const color = dim(hud.color, hud.brightness);
    const position = classic ? `x ${Math.floor(pos.x) - hud.home.x}, z ${Math.floor(pos.z) - hud.home.z}` : '';
    const widgets = [hud.title, greeting, ...hud.notes, position]
      .filter((text) => text !== '')
      .map((text): HudWidget => ({ type: 'text', text: shout ? text.toUpperCase() : text, color }));
    if (modern) widgets.push({ type: 'bar', label: 'Height', value: pos.y, max: hud.ceiling, color });
    return widgets.length === 0 ? undefined : { anchor: hud.place, widgets };
  });
}
