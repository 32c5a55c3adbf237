import type { EventEmitter } from 'node:events';
import type { Server as SocketServer } from 'node:net';
import type { WireComponent } from '@twillmc/host-protocol/host';
import type { IndexedData } from 'minecraft-data';
import type { Server } from 'minecraft-protocol';
import type { Vec3 } from 'vec3';

// flying-squid has no types. These name the members that this package uses; its API page lists the others.

/** A minecraft-protocol server, with the member that its types leave out. */
export type ListeningServer = Server & { readonly socketServer: SocketServer };

/**
 * A plugin written for flying-squid. Each part is called with the object to extend.
 *
 * @example
 * const greeter: FlyingSquidPlugin = {
 *   player(handle) {
 *     handle.on('spawned', () => console.log(`${handle.username} has spawned`));
 *   },
 * };
 * const { squid } = await startFlyingSquid();
 * squid.addPlugin('greeter', greeter);
 */
export interface FlyingSquidPlugin {
  server?(squid: FlyingSquid, settings: object): unknown;
  entity?(entity: EntityHandle, squid: FlyingSquid, settings: object): unknown;
  player?(player: PlayerHandle, squid: FlyingSquid, settings: object): unknown;
}

/**
 * A command in flying-squid's form.
 *
 * @example
 * const { port, squid } = await startFlyingSquid();
 * squid.commands.add({ base: 'port', info: 'Shows the port', action: () => `This is port ${port}` });
 */
export interface SquidCommand {
  base: string;
  info?: string;
  usage?: string;
  op?: boolean;
  tab?: readonly string[];
  [option: string]: unknown;
}

/** A prismarine-item. */
export interface SquidItem {
  type: number;
  count: number;
  components: readonly WireComponent[];
  removedComponents: readonly { type: string }[];
}

/** A prismarine-block. */
export interface SquidBlock {
  position: Vec3;
  digTime(item: number | null, creative: boolean, inWater: boolean, notOnGround: boolean): number;
  canHarvest(item: number | null): boolean;
}

/** A block's property, as minecraft-data describes it. */
export interface StateProperty {
  readonly name: string;
  readonly type: string;
  readonly values?: readonly unknown[];
}

/** What using an item on a block comes to: a block and the offset of its state, or only that the item is used up. */
export interface Placing {
  readonly id?: number;
  readonly data?: number;
  readonly usedUp?: boolean;
}

/** flying-squid's `serv` object. */
export interface FlyingSquid extends EventEmitter {
  _server: Server;
  registry: IndexedData;
  players: PlayerHandle[];
  entities: Record<number, EntityHandle>;
  uuidToPlayer: Record<string, PlayerHandle>;
  bannedPlayers: Record<string, { reason: string }>;
  bannedIPs: Record<string, { reason: string }>;
  color: Record<string, string>;
  time: number;
  difficulty: number;
  commands: {
    hash: Record<string, { params: SquidCommand }>;
    uniqueHash: Record<string, unknown>;
    add(command: SquidCommand): unknown;
    use(line: string, context: object, op: boolean): Promise<string | undefined>;
  };
  addPlugin(name: string, plugin: FlyingSquidPlugin, settings?: object): void;
  interactWithBlock(use: object): Promise<boolean>;
  placeItem(use: object): Promise<Placing> | Placing;
  onItemPlace(item: string, handler: (use: { player: PlayerHandle; placedPosition: Vec3 }) => unknown): void;
  setBlockDataProperties(base: number, states: readonly StateProperty[], properties: Record<string, unknown>): number;
  updateBlock(world: object, pos: Vec3, fromTick: number, tick: number, notify: boolean): void;
  notifyNeighborsOfStateChange(world: object, pos: Vec3, fromTick: number, tick: number, notify: boolean): void;
  /**
   * Plays a sound by its name in the game or in a resource pack.
   *
   * @param position - With `null`, each player in `options.whitelist` hears it where they are.
   * @param options - `volume`, `pitch` (0.5 to 2) and `soundCategory`; and who hears it: `radius` (default 32), `whitelist`, `blacklist`.
   * @throws `INVALID_IDENTIFIER` for a name that is not an id, and `INVALID_ARGUMENT` for an unknown category.
   * @example
   * const { squid } = await startFlyingSquid();
   * for (const { world, position } of squid.players) squid.playSound('entity.player.levelup', world, position, { pitch: 1.5 });
   */
  playSound(sound: string, world: object, position: Vec3 | null, options?: object): void;
  /**
   * Shows particles of a kind, by its name or number.
   *
   * @param options - `count`, `size` (the spread along each axis) and `data`; and who sees them, as for `playSound`.
   * @throws `UNKNOWN_ID` if the game has no such particle.
   * @example
   * const { squid } = await startFlyingSquid();
   * for (const { world, position } of squid.players) squid.emitParticle('flame', world, position, { count: 20 });
   */
  emitParticle(particle: string | number, world: object, position: Vec3, options?: object): void;
  /** @internal */
  getNearby(place: { world: object; position: Vec3 | null; radius: number }): PlayerHandle[];
  _writeAll(packet: string, fields: object): void;
  /** @internal */
  _writeArray(packet: string, fields: object, players: readonly PlayerHandle[]): void;
  [member: string]: unknown;
}

/** flying-squid's object for an entity. */
export interface EntityHandle extends EventEmitter {
  id: number;
  world: object;
  position: Vec3;
  velocity: Vec3;
  health: number;
  effects: Record<string, { timeout: NodeJS.Timeout } | null>;
  setAndUpdateMetadata(metadata: object[]): void;
  [member: string]: unknown;
}

/** flying-squid's object for a player. Unlike Twill's, it lasts through respawns. */
export interface PlayerHandle extends EntityHandle {
  username: string;
  uuid: string;
  gameMode: number;
  food: number;
  xp: number;
  crouching: boolean;
  setGameMode(mode: number): void;
  setXp(xp: number): void;
  behavior(
    name: string,
    data: object,
    act?: (data: object) => unknown,
    cancelled?: (data: object) => unknown,
  ): Promise<unknown>;
}
