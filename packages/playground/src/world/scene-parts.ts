import type { ReloadableResourceManager } from '@twillmc/resources';
import type { PlayerInput } from '../play/player-input.js';
import { addPlayers } from '../players/players.js';
import type { Session } from '../session.js';
import type { Pointer } from './pointer.js';
import type { Viewport } from './viewport.js';

/** Adds something to `viewport.scene`, and keeps it up to date with `viewport.onFrame`. It is called once. */
export type ScenePart = (view: {
  readonly viewport: Viewport;
  readonly session: Session;
  readonly resources: ReloadableResourceManager;
  readonly pointer: Pointer;
  readonly play: PlayerInput;
}) => void;

/** What the 3D view shows besides blocks. */
export const SCENE_PARTS: readonly ScenePart[] = [addPlayers];
