import type { PlayerSave } from '@twillmc/attachments/host';
import type { Vec3 } from '@twillmc/core';
import { GameRules } from '@twillmc/game';
import { type ManagedWorld, PlayerVisit } from '@twillmc/server/internal';
import { handlePackets } from '../play/packets.js';
import { removeHandle, reportFault } from '../squid/handles.js';
import { createPlayerHandle, extendPlayerHandle } from '../squid/player-handle.js';
import type { PlayerHandle } from '../squid/types.js';
import type { VisitClient } from '../squid/visit-client.js';
import { writeSkinLayers } from './entity-packets.js';
import { playerInfo, worldState } from './player-packets.js';
import type { SquidGame } from './squid-game.js';
import { SquidPlayer } from './squid-player.js';
import type { SquidWorld } from './squid-world.js';

const KEEP_ALL_DATA = 0b11;

/** One visit of a player to flying-squid. */
export class SquidVisit extends PlayerVisit<SquidPlayer> {
  readonly client: VisitClient;
  /** flying-squid's object for them, once they have entered. */
  handle!: PlayerHandle;
  readonly #game: SquidGame;
  #listed = false;
  #teleportId = 0;
  #confirmedId = 0;

  constructor(game: SquidGame, client: VisitClient, save: PlayerSave) {
    super(game, client.connection, save);
    this.#game = game;
    this.client = client;
  }

  /** Whether their client has yet to hear that the server moved them. Until then its positions are out of date. */
  get teleporting(): boolean {
    return this.#confirmedId !== this.#teleportId;
  }

  /** The id for a packet that moves them. */
  expectTeleport(): number {
    return ++this.#teleportId;
  }

  /** Their client has been moved. */
  confirmTeleport(id: number): void {
    if (id === this.#teleportId) this.#confirmedId = id;
  }

  override enter(): void {
    this.client.open();
    super.enter();
    this.#emit('connected');
    this.#emit('spawned');
  }

  override leave(): void {
    this.client.close();
    super.leave();
    const { player, handle } = this;
    if (!player || !this.#listed) return;
    const { squid } = this.#game;
    squid.players = squid.players.filter((other) => other !== handle);
    delete squid.uuidToPlayer[player.uuid];
    removeHandle(player.world, handle);
    squid._writeAll('player_remove', { players: [player.uuid] });
    this.#emit('disconnected');
  }

  /** Puts their client into their world, and tells it what it forgets at a respawn. */
  sendWorld(alive: boolean): void {
    const { client } = this;
    const player = this.#current();
    const { squid } = this.#game;
    if (this.#listed)
      client.write('respawn', { worldState: worldState(player), copyMetadata: alive ? KEEP_ALL_DATA : 0 });
    else this.#logIn(player);
    client.write('difficulty', { difficulty: squid.difficulty, difficultyLocked: false });
    client.write('spawn_position', { location: this.#game.overworld.spawnPos, angle: 0 });
    client.write('game_state_change', { reason: 'level_chunks_load_start', gameMode: 0 });
    writeSkinLayers(client, player);
  }

  protected createPlayer(id: number, world: ManagedWorld, pos: Vec3): SquidPlayer {
    this.handle ??= createPlayerHandle(world as SquidWorld, id, this.client, this.#current);
    return new SquidPlayer(this, id, world as SquidWorld, pos);
  }

  readonly #current = (): SquidPlayer => this.player as SquidPlayer;

  #logIn(player: SquidPlayer): void {
    const { client, handle } = this;
    const { squid, worlds, viewDistance, players, gameRules, settings } = this.#game;
    client.write('login', {
      entityId: player.id,
      isHardcore: false,
      worldNames: worlds.map(({ id }) => id),
      maxPlayers: squid._server.maxPlayers,
      viewDistance,
      simulationDistance: Math.min(viewDistance, settings.simulationDistance?.get() ?? viewDistance),
      reducedDebugInfo: gameRules.get(GameRules.REDUCED_DEBUG_INFO),
      enableRespawnScreen: !gameRules.get(GameRules.DO_IMMEDIATE_RESPAWN),
      doLimitedCrafting: false,
      worldState: worldState(player),
      enforcesSecureChat: false,
    });
    squid._writeAll('player_info', playerInfo([player], true));
    client.write('player_info', playerInfo([...(players as readonly SquidPlayer[]), player], true));
    squid.players = [...squid.players, handle];
    squid.uuidToPlayer[player.uuid] = handle;
    squid.entities[player.id] = handle;
    this.#listed = true;
    extendPlayerHandle(handle, this.#current);
    handlePackets(this, this.#current);
    squid.emit('newPlayer', handle);
  }

  #emit(event: string): void {
    try {
      this.handle.emit(event);
    } catch (error) {
      reportFault(error);
    }
  }
}
