import { Text } from '@twillmc/text';
import type { MessageParameters, ReceivedChat } from './message.js';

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

/**
 * What stands before and after the name, in lines that have no words to translate. A client needs no language for them.
 */
const NAME_DELIMITERS: Readonly<Record<string, readonly [before: string, after: string]>> = {
  chat: ['<', '> '],
  say_command: ['[', '] '],
  emote_command: ['* ', ' '],
};

/** A message as the game shows it. A type that the game lacks is shown as chat. */
export function chatLineOf(content: Text, params: MessageParameters): Text {
  const type = Object.hasOwn(FORMATS, params.type) ? params.type : 'chat';
  const delimiters = NAME_DELIMITERS[type];
  if (delimiters) return Text.empty().append(delimiters[0], params.name, delimiters[1], content);
  const { key, pattern, parts } = FORMATS[type] as LineFormat;
  const line = Text.translatableWithFallback(key, pattern, ...parts.map((part) => params[part] ?? ''), content);
  return params.type.startsWith('msg_') ? line.formatted('gray', 'italic') : line;
}

function chatOf(content: Text, params: MessageParameters): ReceivedChat {
  const hover = params.name.style.hoverEvent;
  return {
    message: { signedContent: content.getString(), content },
    sender: hover?.action === 'show_entity' ? { uuid: hover.uuid, name: String(hover.name ?? params.name) } : undefined,
    params,
  };
}

function readDelimitedLine({ siblings }: Text): ReceivedChat | undefined {
  const [before, name, after, content, more] = siblings;
  if (!name || !content || more) return undefined;
  // A mod's "[Claims] …" has the brackets of /say too.
  if (name.style.hoverEvent?.action !== 'show_entity' && name.getString() !== CONSOLE_NAME) return undefined;
  const [type] =
    Object.entries(NAME_DELIMITERS).find(
      ([, delimiters]) => delimiters[0] === `${before}` && delimiters[1] === `${after}`,
    ) ?? [];
  return type === undefined ? undefined : chatOf(content, { type, name });
}

/** Who said what, if a system message has the form of the game's chat. Servers that sign nothing send chat so. */
export function readChatLine(line: Text): ReceivedChat | undefined {
  if (line.content.type !== 'translatable') return readDelimitedLine(line);
  const { key, args } = line.content;
  const [type, format] = Object.entries(FORMATS).find(([, other]) => other.key === key) ?? [];
  const content = format && args[format.parts.length];
  if (!type || !content) return undefined;
  const names = Object.fromEntries(format.parts.map((part, index) => [part, args[index]]));
  return chatOf(content, { type, name: Text.empty(), ...names });
}
