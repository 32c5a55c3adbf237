import type { BlockPos, Direction, Vec3 } from '@twillmc/core';
import type { Facing, Hand, ItemStack, MinecraftClient, MinecraftServer, SlotActionType } from '@twillmc/game';
import type { OpenScreen } from '../client/open-screen.js';
import type { SandboxClientOptions } from '../client/sandbox-client.js';
import type { SandboxOptions } from '../server/sandbox-server.js';

/** What a test asks of a host's server. A host refuses what it cannot do, such as another version. */
export type TestHostOptions = Omit<SandboxOptions, 'manualTicks'>;

/** What a test asks of a host's client. */
export type HostedClientOptions = Pick<SandboxClientOptions, 'name' | 'vanilla' | 'limits' | 'onMessage' | 'onPayload'>;

/** How a test's client moves. */
export interface MoveOptions extends Partial<Facing> {
  /** Give `false` for a step in the air. A fall of more than three blocks hurts on landing. Default: `true`. */
  readonly onGround?: boolean;
}

/** A client under a test's control. Its actions need only be under way when they return or resolve. */
export interface HostedClient {
  /** The client as mods see it. */
  readonly game: MinecraftClient;
  /** Why its connection ended. */
  readonly closeReason: string | undefined;
  moveTo(pos: Vec3, options?: MoveOptions): unknown;
  selectSlot(slot: number): unknown;
  useBlock(pos: BlockPos, side: Direction, hand: Hand): unknown;
  useItem(hand: Hand): unknown;
  /** The container that it has open. */
  readonly screen?: OpenScreen | undefined;
  /** The slots of its player's own screen. */
  readonly ownSlots?: readonly ItemStack[];
  /** Digs a block until it breaks. A test that needs this, or another optional action, throws `UNSUPPORTED` without it. */
  dig?(pos: BlockPos): unknown;
  attack?(entityId: number): unknown;
  useEntity?(entityId: number, hand: Hand): unknown;
  setSneaking?(sneaking: boolean): unknown;
  dropHeld?(): unknown;
  clickSlot?(slot: number, button: number, action: SlotActionType): unknown;
  closeScreen?(): unknown;
  enterText?(text: string): unknown;
  chat?(message: string): unknown;
  respawn(): unknown;
  /** Cuts the connection without telling the server. */
  dropConnection(): unknown;
}

/** A server under a test's control. It ticks only when told. */
export interface HostedServer {
  /** The server as mods see it. */
  readonly game: MinecraftServer;
  /** Resolves once the client is in the game. Rejects with `DISCONNECTED` and the reason if it is turned away. */
  connect(options: HostedClientOptions): Promise<HostedClient>;
  /** Runs one tick of the server, and one of each client. */
  tick(): unknown;
  /** Resolves once everything that is loading or on its way has arrived, and has been answered. */
  settle(): Promise<void>;
}

/** Lets `startServer` run the same tests on another server than the sandbox. The mods are already loaded. */
export interface TestHost {
  /** What test titles call it. */
  readonly name: string;
  /** Whether it must be given a `dir`. If the test names none, it gets a temporary one. */
  readonly needsFolder?: boolean;
  start(options: TestHostOptions): Promise<HostedServer>;
}
