import type { PlayerSave } from '@twillmc/attachments/host';
import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import type { Vec3 } from '@twillmc/core';
import { type ManagedWorld, Presence } from '@twillmc/game/internal';
import type { Handlers, Serverbound } from '../protocol.js';
import { playHandlers } from './play-handlers.js';
import type { SandboxGame } from './sandbox-game.js';
import { SandboxPlayer } from './sandbox-player.js';
import type { Session } from './session.js';

/** One stay of a player in the sandbox. */
export class SandboxPresence extends Presence<SandboxPlayer> {
  /** What their packets do. There are none until they have entered. */
  handlers: Handlers<Serverbound> = {};
  readonly #session: Session;

  constructor(game: SandboxGame, session: Session, save: PlayerSave) {
    super(game, session.connection, save);
    this.#session = session;
  }

  protected createPlayer(id: number, world: ManagedWorld, pos: Vec3): SandboxPlayer {
    const player = new SandboxPlayer(this.#session, id, world, pos);
    player.epoch = this.player?.epoch ?? 0;
    this.handlers = playHandlers(player, () => this.respawn());
    return player;
  }

  protected readTags(player: SandboxPlayer, data: NbtCompound): void {
    player.creative = Nbt.get(data, 'playerGameType', 'int')?.value === 1;
  }

  protected writeTags({ alive, creative }: SandboxPlayer): Record<string, NbtElement> {
    return { Health: Nbt.float(alive ? 20 : 0), playerGameType: Nbt.int(creative ? 1 : 0) };
  }
}
