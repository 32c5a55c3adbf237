import type { ChunkPos, Vec3 } from '@twillmc/core';
import type { ServerCommandSource } from '@twillmc/game';
import { acceptText } from '@twillmc/game/host';
import { sendableJson } from '@twillmc/game/internal';
import {
  type GameplayPackets,
  type ManagedChunk,
  ManagedPlayer,
  type ManagedWorld,
  type ScreenPackets,
  type TrackedEntity,
} from '@twillmc/server/internal';
import type { Text } from '@twillmc/text';
import { gameplayPacketsOf } from '../gameplay/send-gameplay.js';
import { fitText } from '../protocol.js';
import { screenPacketsOf } from '../screens/server-screens.js';
import type { SandboxWorld } from './sandbox-world.js';
import type { Session } from './session.js';

/** A player of the sandbox. */
export class SandboxPlayer extends ManagedPlayer {
  readonly session: Session;
  readonly packets: GameplayPackets;
  readonly screenPackets: ScreenPackets;
  /** How often the server has placed them. */
  teleportCount = 0;

  constructor(session: Session, id: number, world: ManagedWorld, pos: Vec3) {
    super(session.connection.profile, id, world, pos);
    this.session = session;
    this.packets = gameplayPacketsOf(this);
    this.screenPackets = screenPacketsOf(session);
  }

  override get ip(): string | undefined {
    return this.session.address;
  }

  override get commandSource(): ServerCommandSource {
    return acceptText({ ...super.commandSource, sendError: (text) => this.#show(text, 'error') });
  }

  sendMessage(text: string | Text, overlay = false): void {
    this.#show(text, overlay ? 'overlay' : 'chat');
  }

  #show(text: string | Text, kind: 'chat' | 'overlay' | 'error'): void {
    const styled = sendableJson(text, this.server.minecraftVersion);
    this.session.sendInPlay('message', { text: fitText(text), styled, kind });
  }

  disconnect(reason: string | Text): void {
    this.session.connection.disconnect(reason);
  }

  sendWorld(alive: boolean): void {
    const { id: entityId, world, pos, yaw, pitch } = this;
    this.teleportCount++;
    const { teleportCount } = this;
    this.session.send('enterWorld', { entityId, world: world.id, alive, pos, yaw, pitch, teleportCount });
    this.sendState();
    this.packets.sendHealth();
    this.screens.reset();
    this.screens.sync();
  }

  sendPosition(): void {
    this.teleportCount++;
    this.session.sendInPlay('position', this);
  }

  sendChunk(chunk: ManagedChunk): void {
    this.session.sendBytes((chunk.world as SandboxWorld).packetOf(chunk));
  }

  forgetChunk(pos: ChunkPos): void {
    this.session.send('forgetChunk', { pos });
  }

  sendEntity(entity: TrackedEntity): void {
    this.session.send('spawn', entity);
  }

  forgetEntity({ id }: TrackedEntity): void {
    this.session.send('forgetEntity', { id });
  }
}
