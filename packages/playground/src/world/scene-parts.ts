import type { ReloadableResourceManager } from '@twillmc/resources';
import { addPlayers } from '../players/players.js';
import type { Session } from '../session.js';
import type { Viewport } from './viewport.js';

/** Adds something to `viewport.scene`, and keeps it up to date with `viewport.onFrame`. It is called once. */
export type ScenePart = (viewport: Viewport, session: Session, resources: ReloadableResourceManager) => void;

/** What the 3D view shows besides blocks. */
export const SCENE_PARTS: readonly ScenePart[] = [addPlayers];
