import { type BlockPos, Direction, type Vec3 } from '@twillmc/core';
import {
  type ActionResult,
  AttackBlockCallback,
  AttackEntityCallback,
  ClientCommandManager,
  type Entity,
  type Hand,
  type ItemStack,
  MinecraftClient,
  type SlotActionType,
  UseBlockCallback,
  UseEntityCallback,
  UseItemCallback,
} from '@twillmc/game';
import { ClientHost, ClientMessages, startTickLoop } from '@twillmc/game/host';
import type { ChannelPhase, MinecraftVersion, NetworkLimits } from '@twillmc/networking';
import { resolveVersion, type Transport } from '@twillmc/networking/host';
import type { Text } from '@twillmc/text';
import type { Serverbound } from '../protocol.js';
import type { OwnPlayer } from './client-objects.js';
import { ClientSession } from './client-session.js';
import type { OpenScreen } from './open-screen.js';

/** Text that the server showed a player. */
export interface GameMessage {
  readonly text: string;
  /** The same with its styles, if the server sent a `Text`. */
  readonly styled?: Text;
  readonly kind: 'chat' | 'overlay' | 'error';
}

/** A payload as it came off the connection. */
export interface ReceivedPayload {
  readonly phase: ChannelPhase;
  readonly channel: string;
  readonly body: Uint8Array;
}

/** How a client joins a sandbox. */
export interface SandboxClientOptions {
  /** The player's name: 1 to 16 letters, digits or underscores. */
  readonly name: string;
  /** It must be the server's. Default: `1.21.4`. */
  readonly minecraftVersion?: MinecraftVersion;
  /** Behaves as a game without Fabric: it declares no channel and handles no payload. */
  readonly vanilla?: boolean;
  /** Leaves ticking to the caller. Default: it ticks 20 times a second. */
  readonly manualTicks?: boolean;
  /** Other limits on what the server may send. */
  readonly limits?: Partial<NetworkLimits>;
  /** Called for each message from the server. */
  readonly onMessage?: (message: GameMessage) => void;
  /** Called for each payload from the server, handled or not. */
  readonly onPayload?: (payload: ReceivedPayload) => void;
}

/**
 * The embedded game's client, in Node or a browser. It has its own copy of the world, and learns of it only from bytes.
 * Load the mods first. While it is not in the game, its actions do nothing.
 *
 * @example
 * const sandbox = await SandboxServer.start();
 * const [serverEnd, clientEnd] = createMemoryTransports();
 * sandbox.accept(serverEnd);
 *
 * const alex = new SandboxClient(clientEnd, { name: 'Alex', onMessage: ({ text }) => console.log(text) });
 * await alex.joined;
 * alex.moveTo({ x: 2.5, y: 64, z: 0.5 });
 * alex.chat('Hello');
 */
export class SandboxClient extends MinecraftClient {
  readonly minecraftVersion: MinecraftVersion;
  readonly #session: ClientSession;
  readonly #vanilla: boolean;

  /**
   * Begins to log in.
   *
   * @param transport - The client's end of a connection to a `SandboxServer`, in memory or over a WebSocket.
   * @throws `UNSUPPORTED_VERSION` if Twill has no server for `minecraftVersion`.
   */
  constructor(transport: Transport, options: SandboxClientOptions) {
    super();
    this.minecraftVersion = resolveVersion(options.minecraftVersion ?? '1.21.4');
    this.#vanilla = options.vanilla === true;
    this.#session = new ClientSession(this, transport, options);
    this.#session.start();
    if (!options.manualTicks) void this.closed.then(startTickLoop(() => this.tick()));
  }

  /** Resolves when it first has a player. Rejects with `DISCONNECTED` and the reason if it is turned away. */
  get joined(): Promise<void> {
    return this.#session.joined;
  }

  /** Resolves with the reason when the connection has ended. */
  get closed(): Promise<string> {
    return this.#session.closed;
  }

  /** Why the connection ended. While it is open, `undefined`. */
  get closeReason(): string | undefined {
    return this.#session.closeReason;
  }

  /** The same with its styles, if the server gave a `Text`. */
  get styledCloseReason(): Text | undefined {
    return this.#session.styledCloseReason;
  }

  /** Whether its player is dead, and waits for {@link SandboxClient.respawn}. */
  get dead(): boolean {
    return (this.player as OwnPlayer | undefined)?.alive === false;
  }

  /** The container that its player has open. */
  get screen(): OpenScreen | undefined {
    return (this.player as OwnPlayer | undefined)?.screens.open;
  }

  /** The 46 slots of its player's own screen: the crafting result and grid, armour, main slots, hotbar and off hand. */
  get ownSlots(): readonly ItemStack[] {
    return (this.player as OwnPlayer | undefined)?.screens.ownSlots ?? [];
  }

  /** Runs one tick of the client's mods. Call it only with `manualTicks`; otherwise the client ticks by itself. */
  tick(): void {
    if (!this.#vanilla && this.closeReason === undefined) ClientHost.tick(this);
  }

  sendCommand(command: string): void {
    const line = this.player && !this.#vanilla ? ClientMessages.sendCommand(this, command) : command;
    if (line !== undefined) this.#send('command', { line });
  }

  override sendChatMessage(typed: string): void {
    const message = this.player && !this.#vanilla ? ClientMessages.sendChat(this, typed) : typed;
    if (message !== undefined) this.#send('chat', { message });
  }

  override showMessage(text: string | Text, overlay = false): void {
    this.#session.show(text, overlay ? 'overlay' : 'chat');
  }

  /** Says something to every player. */
  chat(message: string): void {
    this.sendChatMessage(message);
  }

  /**
   * The suggestions of the server and of client commands for the last, unfinished word of a command.
   *
   * @param line - The command as far as it is typed, such as `gamemode cre`.
   */
  async suggest(line: string): Promise<readonly string[]> {
    if (!this.player) return [];
    this.#send('suggest', { line });
    const ofServer = new Promise<readonly string[]>((resolve) => this.#session.awaitingSuggestions.push(resolve));
    const own = this.#vanilla ? [] : await ClientCommandManager.listSuggestions(this, line);
    return [...new Set([...own, ...(await ofServer)])].sort();
  }

  /**
   * Puts its player somewhere, however far. There is no physics.
   *
   * @param yaw - In degrees, where 0 is south. Default: as before.
   * @param pitch - In degrees, from -90 (up) to 90 (down). Default: as before.
   * @param onGround - Give `false` while they are in the air, and a long fall hurts when they land.
   */
  moveTo(
    { x, y, z }: Vec3,
    yaw: number = this.player?.yaw ?? 0,
    pitch: number = this.player?.pitch ?? 0,
    onGround = true,
  ): void {
    const player = this.player as OwnPlayer | undefined;
    if (!player?.alive) return;
    const placement = { pos: { x, y, z }, yaw, pitch };
    Object.assign(player, placement);
    this.#send('move', { ...placement, teleportCount: player.teleportCount, onGround });
  }

  /** Begins or stops to sneak. */
  setSneaking(sneaking: boolean): void {
    this.#changeStance({ sneaking });
  }

  /** Begins or stops to sprint, which makes its player hungry. */
  setSprinting(sprinting: boolean): void {
    this.#changeStance({ sprinting });
  }

  /** Begins or stops to fly. The server takes note of it only if its player may. */
  setFlying(flying: boolean): void {
    this.#changeStance({ flying });
  }

  /**
   * Takes a hotbar slot, from 0 to 8, into the main hand.
   *
   * @throws `INVALID_SLOT` for any other number.
   */
  selectSlot(slot: number): void {
    if (this.player) this.player.inventory.selectedSlot = slot;
    this.#send('selectSlot', { slot });
  }

  /**
   * Exchanges the stacks of two slots, numbered as in `PlayerInventory`.
   *
   * @throws `INVALID_SLOT` if the inventory has no such slot.
   */
  swapSlots(first: number, second: number): void {
    // Reading them makes a wrong number this caller's error, and not a reason for the server to disconnect.
    for (const slot of [first, second]) this.player?.inventory.getStack(slot);
    this.#send('swapSlots', { first, second });
  }

  /** Throws the stack in the main hand. */
  dropHeld(): void {
    this.#send('dropHeld', {});
  }

  /** Breaks a block that it can see, however far, in no time. */
  dig(blockPos: BlockPos, side: Direction = 'up'): void {
    const allowed = this.#mayAct((player) =>
      AttackBlockCallback.CLIENT_EVENT.invoker()(player, player.world, 'main_hand', blockPos, side),
    );
    if (allowed) this.#send('dig', { blockPos, side });
  }

  /** Hits an entity. */
  attack({ id }: Pick<Entity, 'id'>): void {
    const entity = this.world?.entities.get(id);
    if (!entity) return;
    const allowed = this.#mayAct((player) =>
      AttackEntityCallback.CLIENT_EVENT.invoker()(player, player.world, 'main_hand', entity),
    );
    if (allowed) this.#send('attack', { id });
  }

  /** Right-clicks the middle of an entity. */
  useEntity({ id }: Pick<Entity, 'id'>, hand: Hand = 'main_hand'): void {
    const entity = this.world?.entities.get(id);
    if (!entity) return;
    const offset = { x: 0, y: entity.height / 2, z: 0 };
    const hit = { entity, pos: { ...entity.pos, y: entity.pos.y + offset.y } };
    const allowed = this.#mayAct((player) =>
      UseEntityCallback.CLIENT_EVENT.invoker()(player, player.world, hand, entity, hit),
    );
    if (!allowed) return;
    this.#send('useEntity', { id, hand, offset });
    this.#send('useEntity', { id, hand, offset: undefined });
  }

  /**
   * Clicks a slot of {@link SandboxClient.screen}, or of its player's own screen if none is open.
   *
   * @param button - 0 is left and 1 is right. `SlotActionType` has the others.
   */
  clickSlot(slot: number, button = 0, action: SlotActionType = 'pickup'): void {
    const menuId = (this.player as OwnPlayer | undefined)?.screens.menuId ?? 0;
    this.#send('clickSlot', { menuId, slot, button, action });
  }

  /** Closes the container that is open. A stack under the cursor goes back into the inventory. */
  closeScreen(): void {
    this.#send('closeScreen', { menuId: (this.player as OwnPlayer | undefined)?.screens.close() ?? 0 });
  }

  /** Replaces what is in the text field of the anvil screen that is open. */
  enterText(text: string): void {
    this.#send('enterText', { text });
  }

  /**
   * Right-clicks a block that it can see, however far: opens it, or places what is held against it.
   *
   * @param point - Where exactly. Default: the middle of that side.
   */
  useBlock(blockPos: BlockPos, side: Direction = 'up', hand: Hand = 'main_hand', point?: Vec3): void {
    const { x, y, z } = Direction.vector(side);
    const pos = point ?? { x: blockPos.x + (x + 1) / 2, y: blockPos.y + (y + 1) / 2, z: blockPos.z + (z + 1) / 2 };
    const cursor = { x: pos.x - blockPos.x, y: pos.y - blockPos.y, z: pos.z - blockPos.z };
    const allowed = this.#mayAct((player) =>
      UseBlockCallback.CLIENT_EVENT.invoker()(player, player.world, hand, { blockPos, side, pos }),
    );
    if (allowed) this.#send('useBlock', { hand, blockPos, side, cursor });
  }

  /** Right-clicks with the item in a hand. */
  useItem(hand: Hand = 'main_hand'): void {
    const allowed = this.#mayAct((player) => UseItemCallback.CLIENT_EVENT.invoker()(player, player.world, hand));
    if (allowed) this.#send('useItem', { hand });
  }

  /** Asks to come back after a death. */
  respawn(): void {
    this.#send('respawn', {});
  }

  disconnect(reason = 'The player left'): void {
    this.#session.disconnect(reason);
  }

  #changeStance(change: Partial<Serverbound['stance']>): void {
    const player = this.player as OwnPlayer | undefined;
    if (!player) return;
    Object.assign(player, change);
    this.#send('stance', player);
  }

  /** Fires a client event, and returns whether the action is to be sent: the client is in the game, and no mod refused. */
  #mayAct(fireEvent: (player: OwnPlayer) => ActionResult): boolean {
    if (!this.player) return false;
    if (this.#vanilla) return true;
    return fireEvent(this.player as OwnPlayer) !== 'fail';
  }

  #send<Name extends keyof Serverbound>(name: Name, fields: Serverbound[Name]): void {
    if (this.player) this.#session.send(name, fields);
  }
}
