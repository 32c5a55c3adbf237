import { type Identifier, TwillError, type Vec3 } from '@twillmc/core';
import { Entity, type World } from '@twillmc/game';

/** The entity that listeners get where there is no game. It can hold attachments. */
export class WorldlessPlayer extends Entity {
  readonly id: number = 0;
  readonly uuid: string = '00000000-0000-0000-0000-000000000000';
  readonly type: Identifier = 'minecraft:player';
  readonly name: string = 'Player';
  readonly pos: Vec3 = { x: 0, y: 0, z: 0 };
  readonly yaw: number = 0;
  readonly pitch: number = 0;
  readonly stack = undefined;

  get world(): World {
    throw new TwillError('NO_WORLD', 'A skinview3d player is in no world. Pass `entity` to attachModelEvents');
  }

  override get removed(): boolean {
    return false;
  }
}
