import { decodePacket } from '@twillmc/codec';
import { BlockPos, Direction, TwillError, type Vec3 } from '@twillmc/core';
import {
  type ClientDisplays,
  type ClientPlayerEntity,
  type Entity,
  type Hand,
  HudElementRegistry,
  type HudWidget,
  type ItemStack,
  type Key,
  type MinecraftClient,
  type ServerPlayerEntity,
  type SlotActionType,
} from '@twillmc/game';
import { ReceivedDisplays } from '@twillmc/game/internal';
import type { ChannelPhase, PayloadType } from '@twillmc/networking';
import type { OpenScreen } from '../client/open-screen.js';
import type { ReceivedPayload } from '../client/sandbox-client.js';
import type { HostedClient, MoveOptions } from './test-host.js';
import type { TestServer } from './test-server.js';

/** What a test's client has been sent. */
export interface ClientLog {
  readonly messages: string[];
  readonly payloads: ReceivedPayload[];
}

type OptionalAction =
  'dig' | 'attack' | 'useEntity' | 'setSneaking' | 'dropHeld' | 'clickSlot' | 'closeScreen' | 'enterText' | 'chat';

/**
 * A player in a test, from `server.connect`. Each action resolves after the server has handled it, one tick has run, and
 * the results have reached the client.
 *
 * An action rejects with `DISCONNECTED` if the player is not in the game, with `UNEXPECTED_PROBLEM` if it causes a problem
 * that the test has not announced, and with `UNSUPPORTED` on a host whose clients cannot do it.
 *
 * @example
 * await using server = await startServer({ mods: ['./my-mod'] });
 * const alex = await server.connect('Alex');
 * await alex.setSneaking(true);
 * await alex.useItem();
 * console.log(alex.messages);
 * await alex.kill();
 * await alex.respawn();
 * await alex.disconnect();
 */
export class TestClient {
  readonly name: string;
  /** The text of every message that it was shown, but for the game's notices of who has joined, left or died. */
  readonly messages: readonly string[];
  /** Every payload that crossed its connection from the server, handled or not. */
  readonly payloads: readonly ReceivedPayload[];
  readonly #server: TestServer;
  readonly #hosted: HostedClient;
  readonly #vanilla: boolean;

  /** @internal `TestServer.connect` makes these. */
  constructor(server: TestServer, hosted: HostedClient, name: string, vanilla: boolean, log: ClientLog) {
    this.name = name;
    this.messages = log.messages;
    this.payloads = log.payloads;
    this.#server = server;
    this.#hosted = hosted;
    this.#vanilla = vanilla;
  }

  /** The client as mods see it. */
  get game(): MinecraftClient {
    return this.#hosted.game;
  }

  /**
   * The player as the server has them now. A respawn makes a new object.
   *
   * @throws `DISCONNECTED` if they are not in the game.
   */
  get serverPlayer(): ServerPlayerEntity {
    return (this.game.player && this.#server.game.getPlayer(this.name)) ?? this.#throwDisconnected();
  }

  /**
   * The player as their own client has them now. A respawn makes a new object.
   *
   * @throws `DISCONNECTED` if they are not in the game.
   */
  get clientPlayer(): ClientPlayerEntity {
    return this.game.player ?? this.#throwDisconnected();
  }

  /** Why its connection ended. While it is open, `undefined`. */
  get closeReason(): string | undefined {
    return this.#hosted.closeReason;
  }

  /** The rows of every HUD element that it shows now. */
  get hud(): HudWidget[] {
    return this.#vanilla ? [] : HudElementRegistry.render(this.game).flatMap(({ widgets }) => widgets);
  }

  /** Its title, action bar, boss bars, sidebar and tab list. */
  get displays(): ClientDisplays {
    return ReceivedDisplays.of(this.game);
  }

  /** The container that they have open. {@link TestClient.useBlock} opens one. */
  get screen(): OpenScreen | undefined {
    return this.#hosted.screen;
  }

  /** The 46 slots of their own screen, as their client has them: 0 is the crafting result, and 1 to 4 the grid. */
  get ownSlots(): readonly ItemStack[] {
    return this.#hosted.ownSlots ?? [];
  }

  /**
   * The payloads of one type that it was sent, decoded, oldest first.
   *
   * @throws `INVALID_ARGUMENT` if `type` is not one that goes from the server to clients.
   * @example
   * declare const alex: TestClient;
   * declare const test: TestServer;
   * const SCORE = PayloadTypeRegistry.playS2C().register('demo:score', PacketCodecs.VAR_INT);
   * ServerPlayNetworking.send(alex.serverPlayer, SCORE, 7);
   * await test.tick();
   * console.log(alex.received(SCORE)); // [7]
   */
  received<T>(type: PayloadType<T, ChannelPhase, 'S2C'>): T[] {
    if (type?.flow !== 'S2C')
      throw new TwillError('INVALID_ARGUMENT', `${type?.id ?? type} is not a type of payload that clients are sent`);
    const ofType = this.payloads.filter(({ phase, channel }) => phase === type.phase && channel === type.id);
    return ofType.map(({ body }) => decodePacket(type.codec, body));
  }

  /**
   * Runs a command as this player, and returns the messages that came back.
   *
   * @example
   * declare const alex: TestClient;
   * const answers = await alex.run('help');
   */
  async run(command: string): Promise<string[]> {
    const before = this.messages.length;
    await this.#act(() => this.game.sendCommand(command));
    return this.messages.slice(before);
  }

  /** Says something to every player. */
  chat(message: string): Promise<void> {
    return this.#act(() => this.#hostedWith('chat').chat(message));
  }

  /**
   * Presses a key and lets it go.
   *
   * @param key - Such as `key.keyboard.b`, or the id of a key binding.
   * @throws `INVALID_ARGUMENT` if it is neither.
   * @example
   * declare const alex: TestClient;
   * await alex.pressKey('key.keyboard.b');
   */
  pressKey(key: Key | (string & {})): Promise<void> {
    return this.#act(() => {
      if (!this.#vanilla) this.game.keyboard.press(key);
    });
  }

  /**
   * Presses the HUD button with this label.
   *
   * @throws `INVALID_ARGUMENT` if the HUD has no such button. The message lists those that it has.
   * @example
   * declare const alex: TestClient;
   * await alex.press('Drink');
   */
  press(label: string): Promise<void> {
    return this.#act(() => {
      const buttons = this.hud.filter((widget) => widget.type === 'button');
      const button = buttons.find((candidate) => candidate.label === label);
      if (button) return button.onPress();
      const labels = buttons.map((candidate) => JSON.stringify(candidate.label)).join(', ') || 'none';
      throw new TwillError('INVALID_ARGUMENT', `The HUD of ${this.name} has no button "${label}". It has: ${labels}`);
    });
  }

  /**
   * Moves to a point, however far.
   *
   * @param pos - Where the player's feet are.
   * @param options - `yaw` and `pitch` in degrees, to turn too; `onGround: false` for a step in the air.
   * @example
   * declare const alex: TestClient;
   * await alex.moveTo({ x: 10.5, y: 64, z: 0.5 }, { yaw: 90 });
   */
  moveTo(pos: Vec3, options?: MoveOptions): Promise<void> {
    return this.#act(() => this.#hosted.moveTo(pos, options));
  }

  /** Begins or stops to sneak. */
  setSneaking(sneaking: boolean): Promise<void> {
    return this.#act(() => this.#hostedWith('setSneaking').setSneaking(sneaking));
  }

  /**
   * Takes a hotbar slot, from 0 to 8, into the main hand.
   *
   * @throws `INVALID_SLOT` in the sandbox, for any other number.
   */
  selectSlot(slot: number): Promise<void> {
    return this.#act(() => this.#hosted.selectSlot(slot));
  }

  /**
   * Digs a block with what is in the main hand, until it breaks.
   *
   * @example
   * declare const alex: TestClient;
   * await alex.dig({ x: 1, y: 63, z: 0 });
   */
  dig(pos: BlockPos): Promise<void> {
    return this.#act(() => this.#hostedWith('dig').dig(pos));
  }

  /**
   * Places what is in a hand at `pos`, by right-clicking a block beside it that has no inventory: the one below if it
   * can. To choose the block and its side, use {@link TestClient.useBlock}.
   *
   * @throws `INVALID_ARGUMENT` if there is no such block.
   * @example
   * declare const alex: TestClient;
   * alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:chest'));
   * await alex.place({ x: 2, y: 64, z: 0 });
   */
  place(pos: BlockPos, hand: Hand = 'main_hand'): Promise<void> {
    return this.#act(() => {
      const { world } = this.serverPlayer;
      for (const direction of Direction.VALUES) {
        const support = BlockPos.offset(pos, direction);
        if (world.getBlockState(support).isAir || world.getBlockEntity(support)?.inventory) continue;
        return this.#hosted.useBlock(support, Direction.opposite(direction), hand);
      }
      throw new TwillError('INVALID_ARGUMENT', `There is no block beside ${BlockPos.key(pos)} to place against`);
    });
  }

  /**
   * Hits an entity.
   *
   * @example
   * declare const alex: TestClient;
   * declare const test: TestServer;
   * const pig = alex.serverPlayer.world.spawnEntity('minecraft:pig', { x: 2, y: 64, z: 0 });
   * // The client can hit only what it has been sent.
   * await test.tick();
   * await alex.attack(pig);
   */
  attack({ id }: Pick<Entity, 'id'>): Promise<void> {
    return this.#act(() => this.#hostedWith('attack').attack(id));
  }

  /** Right-clicks an entity. */
  useEntity({ id }: Pick<Entity, 'id'>, hand: Hand = 'main_hand'): Promise<void> {
    return this.#act(() => this.#hostedWith('useEntity').useEntity(id, hand));
  }

  /** Throws the stack in the main hand. */
  dropHeld(): Promise<void> {
    return this.#act(() => this.#hostedWith('dropHeld').dropHeld());
  }

  /**
   * Clicks a slot of {@link TestClient.screen}, or of their own screen if none is open.
   *
   * @param slot - Its index in `screen.slots`, or in `ownSlots`.
   * @param button - 0 is left and 1 is right. `SlotActionType` has the others.
   * @example
   * declare const alex: TestClient;
   * // Open the chest at `pos`, and shift-click its first slot.
   * await alex.useBlock(pos);
   * await alex.clickSlot(0, 0, 'quick_move');
   */
  clickSlot(slot: number, button = 0, action: SlotActionType = 'pickup'): Promise<void> {
    return this.#act(() => this.#hostedWith('clickSlot').clickSlot(slot, button, action));
  }

  /** Closes the container that is open. A stack under the cursor goes back into the inventory. */
  closeScreen(): Promise<void> {
    return this.#act(() => this.#hostedWith('closeScreen').closeScreen());
  }

  /**
   * Replaces what is in the text field of the anvil screen that is open. A click on slot 2 confirms it.
   *
   * @example
   * declare const alex: TestClient;
   * await alex.enterText('Harbour');
   * await alex.clickSlot(2);
   */
  enterText(text: string): Promise<void> {
    return this.#act(() => this.#hostedWith('enterText').enterText(text));
  }

  /**
   * Right-clicks a block. Unless a mod takes the click, that opens a container or places what is held.
   *
   * @param side - The side that is clicked. Default: `up`.
   * @example
   * declare const alex: TestClient;
   * await alex.useBlock(pos);
   * console.log(alex.screen?.title);
   */
  useBlock(pos: BlockPos, side: Direction = 'up', hand: Hand = 'main_hand'): Promise<void> {
    return this.#act(() => this.#hosted.useBlock(pos, side, hand));
  }

  /** Right-clicks with the item in a hand. */
  useItem(hand: Hand = 'main_hand'): Promise<void> {
    return this.#act(() => this.#hosted.useItem(hand));
  }

  /** Dies, and stays dead. */
  kill(): Promise<void> {
    return this.#act(() => this.serverPlayer.kill());
  }

  /** Comes back after a death, as a new player object on both sides. */
  respawn(): Promise<void> {
    return this.#act(() => this.#hosted.respawn());
  }

  /** Leaves the server. */
  disconnect(): Promise<void> {
    return this.#act(() => this.game.disconnect());
  }

  /** Cuts the connection without telling the server, as a network failure would. */
  dropConnection(): Promise<void> {
    return this.#act(() => this.#hosted.dropConnection());
  }

  async #act(action: () => unknown): Promise<void> {
    if (!this.game.player) this.#throwDisconnected();
    await action();
    await this.#server.tick();
  }

  #hostedWith<Action extends OptionalAction>(action: Action): Pick<Required<HostedClient>, Action> {
    if (this.#hosted[action]) return this.#hosted as Required<HostedClient>;
    throw new TwillError('UNSUPPORTED', `The clients of this host have no "${action}"`);
  }

  #throwDisconnected(): never {
    throw new TwillError(
      'DISCONNECTED',
      `${this.name} is not in the game: ${this.closeReason ?? 'they are being configured'}`,
    );
  }
}
