import type { Text } from '@twillmc/text';
import type { GameProfile } from '../entities/server-player-entity.js';

/** What someone said. The name is Yarn's: Twill's servers sign nothing. */
export interface SignedMessage {
  /** The characters as they were typed. */
  readonly signedContent: string;
  /** What is shown of them, after the decorators. */
  readonly content: Text;
}

/** How a message is put into a line of the chat. */
export interface MessageParameters {
  /** One of the game's chat types: `chat`, `say_command`, `emote_command`, `msg_command_incoming` and so on. */
  readonly type: string;
  /** The sender's name as it is shown. */
  readonly name: Text;
  /** The receiver's name in a `msg_command_outgoing`, and a team's in its messages. */
  readonly targetName?: Text;
}

/** What a client knows of something that was said. */
export interface ReceivedChat {
  readonly message?: SignedMessage;
  readonly sender?: GameProfile;
  readonly params: MessageParameters;
}
