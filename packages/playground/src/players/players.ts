import { type Entity, HudElementRegistry, type HudWidget } from '@twillmc/game';
import type { ScenePart } from '../world/scene-parts.js';
import { CloseUp } from './close-up.js';
import { DrawnEntities } from './drawn-entities.js';
import { boxOf } from './entity-shapes.js';
import { PlaceholderEntities } from './placeholder-entities.js';
import { addPlayerOverlay, type NameTag } from './player-overlay.js';

/** High enough to clear a hat. */
const PLAYER_NAME_HEIGHT = 2.35;
const NAME_GAP = 0.25;

const button = (label: string, onPress: () => void): HudWidget => ({ type: 'button', label, onPress });

/** Shows the players and other entities with their names, and offers a closer look at their parts. */
export const addPlayers: ScenePart = ({ viewport, session, resources, pointer, play }) => {
  const entities = new DrawnEntities(viewport, resources);
  const placeholders = new PlaceholderEntities(viewport);
  const { renderer, parts } = entities;
  const closeUp = new CloseUp(viewport);
  const { wandering } = play.controller;
  let tags: NameTag[] = [];

  const tagOf = (entity: Entity): NameTag[] => {
    const { customName, name } = entity;
    const isPlayer = entity.type === 'minecraft:player';
    const showsName = entity.customNameVisible || entity === pointer.hovered?.entity;
    const text = isPlayer ? name : showsName && customName;
    if (!text) return [];
    const { x, y, z } = renderer.positionOf(entity);
    return [{ text, pos: { x, y: isPlayer ? y + PLAYER_NAME_HEIGHT : boxOf(entity).max.y + NAME_GAP, z } }];
  };
  viewport.onFrame((time) => {
    const player = session.client?.player;
    const unseen = play.camera.isOn && !play.camera.isBehind ? player : undefined;
    const shown = [...(player?.world.entities.values() ?? [])].filter((entity) => entity !== unseen);
    const changes = [entities.update(shown, time), placeholders.update(shown, session.icons)];
    const before = tags;
    tags = shown.flatMap(tagOf);
    if (player && viewport.isOrbiting) closeUp.follow(renderer.positionOf(player));
    return (
      changes.includes(true) || tags.length !== before.length || tags.some(({ text }, i) => text !== before[i]?.text)
    );
  });
  addPlayerOverlay(viewport, () => ({ tags, cubes: parts.cubes, own: session.client?.player }));

  const toggleParts = (): void => {
    parts.toggle();
    // From afar the outlines run together.
    if (parts.isOn && !closeUp.isOn) closeUp.toggle();
  };
  HudElementRegistry.addFirst('twill:players', () => ({
    anchor: 'top_left',
    widgets: play.camera.isOn
      ? []
      : [
          button(wandering.isOn ? 'Stand still' : 'Wander', () => wandering.setOn(!wandering.isOn)),
          button(closeUp.isOn ? 'Wide view' : 'Close up', () => closeUp.toggle()),
          button(parts.isOn ? 'Hide parts' : 'Outline parts', toggleParts),
        ],
  }));
};
