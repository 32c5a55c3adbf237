import type { PlayerSave } from '@twillmc/attachments/host';
import type { Vec3 } from '@twillmc/core';
import { type ManagedWorld, PlayerVisit } from '@twillmc/server/internal';
import { listEntryOf } from '../gameplay/send-gameplay.js';
import type { Handlers, Serverbound } from '../protocol.js';
import { playHandlers } from './play-handlers.js';
import type { SandboxGame } from './sandbox-game.js';
import { SandboxPlayer } from './sandbox-player.js';
import type { Session } from './session.js';

/** One visit of a player to the sandbox. */
export class SandboxVisit extends PlayerVisit<SandboxPlayer> {
  /** What their packets do. There are none until they have entered. */
  handlers: Handlers<Serverbound> = {};
  readonly #session: Session;

  constructor(game: SandboxGame, session: Session, save: PlayerSave) {
    super(game, session.connection, save);
    this.#session = session;
  }

  override enter(): void {
    super.enter();
    const { player } = this;
    if (!player || player.removed) return;
    const { players } = player.world.server;
    this.#session.send('listed', { players: players.map((other) => listEntryOf(other, player)) });
    for (const other of players) if (other !== player) other.packets.sendListEntry(player);
  }

  override leave(): void {
    super.leave();
    const { player } = this;
    if (!player) return;
    for (const other of player.server.players as SandboxPlayer[])
      other.session.send('listed', { players: [{ uuid: player.uuid, name: undefined }] });
  }

  protected createPlayer(id: number, world: ManagedWorld, pos: Vec3): SandboxPlayer {
    const player = new SandboxPlayer(this.#session, id, world, pos);
    player.teleportCount = this.player?.teleportCount ?? 0;
    this.handlers = playHandlers(player, () => this.respawn());
    return player;
  }
}
