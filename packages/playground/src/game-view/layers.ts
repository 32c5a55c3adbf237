import type { ElementClass } from '../element.js';
import { Hotbar } from '../inventory/hotbar.js';
import { WorldView } from '../world/world-view.js';
import { Chat } from './chat.js';
import { ConnectionScreen } from './connection-screen.js';
import { DeathScreen } from './death-screen.js';
import { FaultScreen } from './fault-screen.js';
import { Hud } from './hud.js';

/** What fills the view, back to front. The pointer passes through a layer except where it sets `pointer-events: auto`. */
export const LAYERS: readonly ElementClass[] = [
  WorldView,
  Hud,
  // Screens, which cover the game.
  DeathScreen,
  ConnectionScreen,
  FaultScreen,
];

/** What is stacked below the view, top to bottom. */
export const DOCK: readonly ElementClass[] = [Hotbar, Chat];
