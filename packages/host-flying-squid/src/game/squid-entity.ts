import { BlockPos, type Vec3 } from '@twillmc/core';
import { type EntityData, ManagedEntity } from '@twillmc/game/internal';
import { createHandle, reportFault, retireHandle } from '../squid/handles.js';
import type { EntityHandle } from '../squid/types.js';
import { entityData, isSolid } from './game-data.js';
import type { SquidWorld } from './squid-world.js';

// flying-squid's figures, in blocks and seconds. Its own physics is asynchronous, and makes what rests bounce.
const TICK = 0.05;
const GRAVITY = 20;
const FRICTION = 15;
const ITEM_LIFE_TICKS = 6000;
// Less than a block in a tick, so that nothing passes through one.
const MAX_SPEED = 19;
const VOID_DEPTH = 64;

function slowed(speed: number): number {
  return Math.sign(speed) * Math.max(0, Math.abs(speed) - FRICTION * TICK);
}

function step(speed: number): number {
  return Math.max(-MAX_SPEED, Math.min(MAX_SPEED, speed)) * TICK;
}

/** An entity on flying-squid that is not a player. Items and mobs fall, and mobs can be hit. There is no AI. */
export class SquidEntity extends ManagedEntity {
  declare world: SquidWorld;
  readonly handle: EntityHandle;
  readonly #falls: boolean;
  #age = 0;

  constructor(world: SquidWorld, data: EntityData) {
    super(world, data);
    const known = entityData(this.type);
    this.#falls = this.stack !== undefined || !['other', 'projectile', undefined].includes(known?.type);
    this.handle = Object.assign(
      createHandle(world, this.id, () => this),
      {
        type: this.stack ? 'object' : 'mob',
        name: known?.name,
        entityType: known?.id,
        uuid: this.uuid,
        updateHealth: (health: number): void => {
          this.handle.health = health;
          if (health <= 0) this.kill();
        },
      },
    );
  }

  override enterWorld(): void {
    const { squid } = this.world.server;
    squid.entities[this.id] = this.handle;
    super.enterWorld();
    try {
      squid.emit('newEntity', this.handle);
    } catch (error) {
      reportFault(error);
    }
  }

  override unload(): void {
    retireHandle(this.world, this.handle);
    super.unload();
  }

  override kill(): void {
    retireHandle(this.world, this.handle);
    super.kill();
  }

  /** Ages and moves it. */
  tick(): void {
    if ((this.stack && ++this.#age > ITEM_LIFE_TICKS) || this.pos.y < this.world.bottomY - VOID_DEPTH) this.kill();
    else if (this.#falls) this.#move();
  }

  #move(): void {
    const { velocity } = this.handle;
    let { x, y, z } = this.pos;
    const grounded = this.#blocked({ x, y: y - 0.001, z });
    if (grounded && velocity.x === 0 && velocity.y === 0 && velocity.z === 0) return;
    if (grounded) velocity.set(slowed(velocity.x), Math.max(0, velocity.y), slowed(velocity.z));
    else velocity.y -= GRAVITY * TICK;

    if (this.#blocked({ x: x + step(velocity.x), y, z })) velocity.x = 0;
    x += step(velocity.x);
    if (this.#blocked({ x, y, z: z + step(velocity.z) })) velocity.z = 0;
    z += step(velocity.z);
    const nextY = y + step(velocity.y);
    if (this.#blocked({ x, y: nextY, z })) {
      if (velocity.y < 0) y = Math.floor(nextY) + 1;
      velocity.y = 0;
    } else y = nextY;
    this.pos = { x, y, z };
    this.world.tracker.placed(this);
  }

  #blocked(point: Vec3): boolean {
    return !this.world.chunkAt(point) || isSolid(this.world.getBlockState(BlockPos.ofFloored(point)));
  }
}
