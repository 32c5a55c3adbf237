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

const FORMATS: Readonly<Record<string, LineFormat>> = {
  chat: { key: 'chat.type.text', pattern: '<%s> %s', parts: ['name'] },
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

/** What servers call their console in messages. */
const CONSOLE_NAME = 'Server';

/** The marks before and after the name, in lines that have no words to translate. A client needs no language for them. */
const MARKS: Readonly<Record<string, readonly [before: string, after: string]>> = {
  chat: ['<', '> '],
  say_command: ['[', '] '],
  emote_command: ['* ', ' '],
};

/** A message as the game shows it. A type that the game lacks is shown as chat. */
export function chatLineOf(content: Text, params: MessageParameters): Text {
  const type = Object.hasOwn(FORMATS, params.type) ? params.type : 'chat';
  const marks = MARKS[type];
  if (marks) return Text.empty().append(marks[0], params.name, marks[1], content);
  const { key, pattern, parts } = FORMATS[type] as LineFormat;
  const line = Text.translatableWithFallback(key, pattern, ...parts.map((part) => params[part] ?? ''), content);
  return params.type.startsWith('msg_') ? line.formatted('gray', 'italic') : line;
}

/** What a client knows of something that was said. */
export interface ReceivedChat {
  readonly message?: SignedMessage;
  readonly sender?: GameProfile;
  readonly params: MessageParameters;
}

function chatOf(content: Text, params: MessageParameters): ReceivedChat {
  const hover = params.name.style.hoverEvent;
  return {
    message: { signedContent: content.getString(), content },
    sender: hover?.action === 'show_entity' ? { uuid: hover.uuid, name: String(hover.name ?? params.name) } : undefined,
    params,
  };
}

function readMarkedLine({ siblings }: Text): ReceivedChat | undefined {
  const [before, name, after, content, more] = siblings;
  if (!name || !content || more) return undefined;
  // A mod's "[Claims] …" has the marks of /say too.
  if (name.style.hoverEvent?.action !== 'show_entity' && name.getString() !== CONSOLE_NAME) return undefined;
  const [type] = Object.entries(MARKS).find(([, marks]) => marks[0] === `${before}` && marks[1] === `${after}`) ?? [];
  return type === undefined ? undefined : chatOf(content, { type, name });
}

/** Who said what, if a system message has the form of the game's chat. Servers that sign nothing send chat so. */
export function readChatLine(line: Text): ReceivedChat | undefined {
  if (line.content.type !== 'translatable') return readMarkedLine(line);
  const { key, args } = line.content;
  const [type, format] = Object.entries(FORMATS).find(([, other]) => other.key === key) ?? [];
  const content = format && args[format.parts.length];
  if (!type || !content) return undefined;
  const names = Object.fromEntries(format.parts.map((part, index) => [part, args[index]]));
  return chatOf(content, { type, name: Text.empty(), ...names });
}

/** Whether a message only says that someone has joined or left. */
export function isJoinOrLeave(text: Text | undefined): boolean {
  return text?.content.type === 'translatable' && text.content.key.startsWith('multiplayer.player.');
}
