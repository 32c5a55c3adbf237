import { TwillError } from '@twillmc/core';
import type { Text } from '@twillmc/text';
import { type Screen, screenOf, showScreen } from './client-screen.js';
import { type ClientDisplays, ReceivedDisplays } from './displays/client-displays.js';
import type { ClientPlayerEntity } from './entities/client-player-entity.js';
import { Keyboard } from './keys/keyboard.js';
import type { ClientWorld } from './world/client-world.js';

/**
 * A game client: a bot, a browser page or a test's client. Several can share a process.
 *
 * @example
 * ClientWorldEvents.AFTER_CLIENT_WORLD_CHANGE.register((client, world) => client.showMessage(world.id));
 */
export abstract class MinecraftClient {
  /** Such as `1.21.4`. */
  abstract readonly minecraftVersion: string;
  /** Its own player, while it is in the game. */
  readonly player: ClientPlayerEntity | undefined;
  /** How many ticks have begun since it started. */
  readonly ticks: number = 0;
  /** Its keys, which drive the key bindings of mods. */
  readonly keyboard: Keyboard = new Keyboard(this);

  /** The world its player is in, while it is in the game. */
  get world(): ClientWorld | undefined {
    return this.player?.world;
  }

  /** The title, action bar, boss bars, sidebar and tab list that the server shows it. */
  get displays(): ClientDisplays {
    return ReceivedDisplays.of(this);
  }

  /** The screen that a mod has put in front of the game. */
  get currentScreen(): Screen | undefined {
    return screenOf(this);
  }

  /**
   * Puts a screen in front of the game, or with `undefined` takes it away. It also goes when its mod is unloaded.
   *
   * @example
   * client.setScreen({ title: 'Paused', removed: () => client.showMessage('Back again') });
   */
  setScreen(screen: Screen | undefined): void {
    showScreen(this, screen);
  }

  /**
   * Runs a command as if the player had typed it: a client command, or else the server's. The `/` is optional.
   *
   * @example
   * client.sendCommand('msg Alex Hello');
   */
  abstract sendCommand(command: string): void;

  /**
   * Says something to every player.
   *
   * @throws `UNSUPPORTED` on a host that has no chat.
   * @example
   * client.sendChatMessage('Hello');
   */
  sendChatMessage(_message: string): void {
    throw new TwillError('UNSUPPORTED', 'This client has no chat');
  }

  /**
   * Shows its own player a message, in the chat or with `overlay` above the hotbar. The server is not told.
   *
   * @example
   * client.showMessage(text`<gray>Waypoint saved`, true);
   */
  showMessage(_text: string | Text, _overlay?: boolean): void {}

  /** Leaves the server. */
  abstract disconnect(reason?: string): void;
}
