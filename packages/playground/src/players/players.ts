import { HudElementRegistry, type HudWidget } from '@twillmc/game';
import type { ScenePart } from '../world/scene-parts.js';
import { CloseUp } from './close-up.js';
import { DrawnEntities } from './drawn-entities.js';
import { addPlayerOverlay } from './player-overlay.js';
import { watchWalkKeys } from './walk-keys.js';
import { Walker } from './walker.js';

const button = (label: string, onPress: () => void): HudWidget => ({ type: 'button', label, onPress });

/** Shows the players, lets this page's own walk about, and offers a closer look at their parts. */
export const addPlayers: ScenePart = (viewport, session, resources) => {
  const entities = new DrawnEntities(viewport, resources);
  const { renderer, parts } = entities;
  const closeUp = new CloseUp(viewport);
  const walker = new Walker();
  const steering = watchWalkKeys(viewport.camera);
  walker.setWandering(!viewport.isCalm);

  session.changed.register((topic) => topic === 'tick' && session.client && walker.tick(session.client, steering()));
  viewport.onFrame((time) => {
    const player = session.client?.player;
    const hasChanged = entities.update(player?.world.entities.values() ?? [], time);
    if (player) closeUp.follow(renderer.positionOf(player));
    return hasChanged;
  });
  addPlayerOverlay(viewport, () => ({
    names: entities.players.map((player) => ({ name: player.name ?? '', pos: renderer.positionOf(player) })),
    cubes: parts.cubes,
    own: session.client?.player,
  }));

  const isTouch = matchMedia('(pointer: coarse)').matches;
  const hints: HudWidget[] = isTouch ? [] : [{ type: 'text', text: 'Walk with W, A, S and D' }];
  const toggleParts = (): void => {
    parts.toggle();
    // From afar the outlines run together.
    if (parts.isOn && !closeUp.isOn) closeUp.toggle();
  };
  HudElementRegistry.addFirst('twill:players', () => ({
    anchor: 'top_left',
    widgets: [
      ...hints,
      button(walker.wanders ? 'Stand still' : 'Wander', () => walker.setWandering(!walker.wanders)),
      button(closeUp.isOn ? 'Wide view' : 'Close up', () => closeUp.toggle()),
      button(parts.isOn ? 'Hide parts' : 'Outline parts', toggleParts),
    ],
  }));
};
