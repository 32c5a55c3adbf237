import { AttachmentsPanel } from '../panels/attachments-panel.js';
import { ListenersPanel } from '../panels/listeners-panel.js';
import { ModsPanel } from '../panels/mods-panel.js';
import { PacketsPanel } from '../panels/packets-panel.js';
import { ProblemsPanel } from '../panels/problems-panel.js';
import type { PanelClass } from './panel.js';

/** The tabs of the inspector. */
export const PANELS: readonly PanelClass[] = [
  // From left to right.
  ModsPanel,
  ListenersPanel,
  AttachmentsPanel,
  PacketsPanel,
  ProblemsPanel,
];
