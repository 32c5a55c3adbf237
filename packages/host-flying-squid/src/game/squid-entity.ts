import { type EntityData, ManagedEntity } from '@twillmc/server/internal';
import { Vec3 } from 'vec3';
import { createHandle, defineView, removeHandle, reportFault } from '../squid/handles.js';
import { linkLiving } from '../squid/living-handle.js';
import type { EntityHandle } from '../squid/types.js';
import { entityData } from './game-data.js';
import type { SquidWorld } from './squid-world.js';

/** An entity on flying-squid that is not a player. */
export class SquidEntity extends ManagedEntity {
  declare world: SquidWorld;
  override motion: Vec3 = new Vec3(0, 0, 0);
  readonly handle: EntityHandle;

  constructor(world: SquidWorld, data: EntityData) {
    super(world, data);
    const known = entityData(this.type);
    if (known?.width && known.height) Object.assign(this, { width: known.width, height: known.height });
    this.handle = Object.assign(
      createHandle(world, this.id, () => this),
      { type: this.stack ? 'object' : 'mob', name: known?.name, entityType: known?.id, uuid: this.uuid },
    );
    linkLiving(this.handle, () => this);
    defineView(
      this.handle,
      'velocity',
      () => {
        // A plugin may change it in place.
        this.wake();
        return this.motion;
      },
      (velocity) => {
        this.motion = velocity;
        this.wake();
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
    removeHandle(this.world, this.handle);
    super.unload();
  }

  override discard(): void {
    removeHandle(this.world, this.handle);
    super.discard();
  }
}
