import type { TemplateResult } from 'lit';
import type { ModRow } from '../inspection/protocol.js';
import type { Session } from '../session.js';
import { settingsButtons } from './settings-buttons.js';

/** Gives a control for one entry of the mod list, or nothing if it does not apply to that mod. */
export type ModAction = (mod: ModRow, session: Session) => TemplateResult | undefined;

/** The controls on each entry of the mod list. */
export const MOD_ACTIONS: readonly ModAction[] = [
  // From left to right.
  settingsButtons,
];
