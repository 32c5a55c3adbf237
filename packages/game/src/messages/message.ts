import { Text } from '@twillmc/text';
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

interface LineFormat {
  readonly key: string;
  readonly pattern: string;
  readonly parts: readonly ('name' | 'targetName')[];
}

const CHAT: LineFormat = { key: 'chat.type.text', pattern: '<%s> %s', parts: ['name'] };
const FORMATS: Readonly<Record<string, LineFormat>> = {
  chat: CHAT,
  say_command: { key: 'chat.type.announcement', pattern: '[%s] %s', parts: ['name'] },
  emote_command: { key: 'chat.type.emote', pattern: '* %s %s', parts: ['name'] },
  msg_command_incoming: {
    key: 'commands.message.display.incoming',
    pattern: '%s whispers to you: %s',
    parts: ['name'],
  },
  msg_command_outgoing: {
    key: 'commands.message.display.outgoing',
    pattern: 'You whisper to %s: %s',
    parts: ['targetName'],
  },
  team_msg_command_incoming: { key: 'chat.type.team.text', pattern: '%s <%s> %s', parts: ['targetName', 'name'] },
  team_msg_command_outgoing: { key: 'chat.type.team.sent', pattern: '-> %s <%s> %s', parts: ['targetName', 'name'] },
};

/** A message as the game shows it. A type that the game lacks is shown as chat. */
export function chatLineOf(content: Text, params: MessageParameters): Text {
  const { key, pattern, parts } = Object.hasOwn(FORMATS, params.type) ? (FORMATS[params.type] as LineFormat) : CHAT;
  const line = Text.translatableWithFallback(key, pattern, ...parts.map((part) => params[part] ?? ''), content);
  return params.type.startsWith('msg_') ? line.formatted('gray', 'italic') : line;
}

/** What a client knows of something that was said. */
export interface ReceivedChat {
  readonly message?: SignedMessage;
  readonly sender?: GameProfile;
  readonly params: MessageParameters;
}

/** Who said what, if a system message is one of the game's chat lines. Servers that sign nothing send chat so. */
export function readChatLine({ content: line }: Text): ReceivedChat | undefined {
  if (line.type !== 'translatable') return undefined;
  const [type, format] = Object.entries(FORMATS).find(([, { key }]) => key === line.key) ?? [];
  const content = format && line.args[format.parts.length];
  if (!type || !content) return undefined;
  const names = Object.fromEntries(format.parts.map((part, index) => [part, line.args[index]]));
  const name = names.name ?? Text.empty();
  const hover = name.style.hoverEvent;
  return {
    message: { signedContent: content.getString(), content },
    sender: hover?.action === 'show_entity' ? { uuid: hover.uuid, name: String(hover.name ?? name) } : undefined,
    params: { ...names, type, name },
  };
}

/** Whether a message only says that someone has joined or left. */
export function isJoinOrLeave(text: Text | undefined): boolean {
  return text?.content.type === 'translatable' && text.content.key.startsWith('multiplayer.player.');
}
