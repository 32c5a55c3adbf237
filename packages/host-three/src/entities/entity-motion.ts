import type { Vec3 } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { EntityRenderState } from '@twillmc/model-events';

/** What all entities share in one frame. */
export interface Frame {
  /** How long ago the last one was. */
  seconds: number;
  /** The point in the world that vertices are measured from. */
  readonly origin: Vec3;
}

// How much of the way to its true place, direction and pace a drawn entity makes up, as a rate per second.
const EASING = 12;
const TELEPORT_BLOCKS = 8;
const BLOCKS_PER_SECOND_AT_FULL_SWING = 5;
const MAX_HEAD_TURN = 50;

/** Turns the places that an entity is told to be at, a few times a second, into a smooth walk. */
export class EntityMotion {
  readonly state: EntityRenderState = new EntityRenderState();
  /** Where it is drawn, in the world. */
  readonly pos: { x: number; y: number; z: number };
  readonly #entity: Entity;

  constructor(entity: Entity) {
    this.#entity = entity;
    this.pos = { x: entity.pos.x, y: entity.pos.y, z: entity.pos.z };
    this.state.bodyYaw = entity.yaw;
    this.state.pitch = entity.pitch;
  }

  /** Brings `state` up to date. */
  advance({ seconds, origin }: Frame): void {
    const { state, pos } = this;
    const { pos: target, yaw, pitch } = this.#entity;
    const ease = 1 - Math.exp(-EASING * seconds);
    const dx = target.x - pos.x;
    const dy = target.y - pos.y;
    const dz = target.z - pos.z;
    const teleported = dx * dx + dy * dy + dz * dz > TELEPORT_BLOCKS ** 2;
    const share = teleported ? 1 : ease;
    pos.x += dx * share;
    pos.y += dy * share;
    pos.z += dz * share;
    state.x = pos.x - origin.x;
    state.y = pos.y - origin.y;
    state.z = pos.z - origin.z;

    const speed = teleported || seconds === 0 ? 0 : (Math.sqrt(dx * dx + dz * dz) * ease) / seconds;
    const swing = Math.min(1, speed / BLOCKS_PER_SECOND_AT_FULL_SWING);
    state.limbSwingAmplitude += (swing - state.limbSwingAmplitude) * ease;
    state.limbSwingAnimationProgress += state.limbSwingAmplitude * 20 * seconds;
    state.age += 20 * seconds;
    state.pitch += (pitch - state.pitch) * ease;

    // The head turns the short way round. The body follows while it walks, or when the neck can turn no further.
    const toTurn = yaw - state.bodyYaw - state.relativeHeadYaw;
    const head = state.relativeHeadYaw + (toTurn - 360 * Math.round(toTurn / 360)) * ease;
    const relaxed = head * (1 - ease * Math.min(1, swing * 4));
    state.relativeHeadYaw = Math.max(-MAX_HEAD_TURN, Math.min(MAX_HEAD_TURN, relaxed));
    state.bodyYaw += head - state.relativeHeadYaw;
  }
}
