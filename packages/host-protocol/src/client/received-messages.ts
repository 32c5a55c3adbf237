import { PacketByteBuf, PacketCodecs } from '@twillmc/codec';
import { ClientReceiveMessageEvents, type MinecraftClient } from '@twillmc/game';
import { ClientMessages } from '@twillmc/game/host';
import { chatLineOf } from '@twillmc/game/internal';
import { Text, TextCodecs } from '@twillmc/text';
import type { Client } from 'minecraft-protocol';
import { type Fields, internalsOf } from '../client-internals.js';
import { toLibraryTag } from '../library-tag.js';
import { readText, styledComponent } from '../text.js';

/** In the order of a server without data packs. From 1.20.5 on, the server's own list is followed. */
const CHAT_TYPES = [
  'chat',
  'emote_command',
  'msg_command_incoming',
  'msg_command_outgoing',
  'say_command',
  'team_msg_command_incoming',
  'team_msg_command_outgoing',
];
const SURROGATE_LEAD = 0xed;

function hasMessageListeners(): boolean {
  return Object.values(ClientReceiveMessageEvents).some(({ listenerCount }) => listenerCount > 0);
}

/** The library reads the modified UTF-8 of NBT as UTF-8, which garbles emoji. */
function repairContent(fields: Fields, packet: Uint8Array): void {
  if (typeof fields.content !== 'object' || !packet.includes(SURROGATE_LEAD)) return;
  try {
    const buf = PacketByteBuf.wrap(packet);
    buf.readVarInt();
    fields.content = toLibraryTag(PacketCodecs.NBT_ELEMENT.decode(buf));
  } catch {
    // The library's reading stays.
  }
}

/** Fires `ClientReceiveMessageEvents` for the messages that a client gets, before the library's listeners see them. */
export class ReceivedMessages {
  readonly #game: MinecraftClient;
  readonly #client: Client;
  readonly #hasMods: boolean;
  #chatTypes: readonly string[] = CHAT_TYPES;

  constructor(game: MinecraftClient, client: Client, hasMods: boolean) {
    this.#game = game;
    this.#client = client;
    this.#hasMods = hasMods;
    client.on('packet', (fields, { name }, packet) => {
      if (name === 'system_chat') repairContent(fields, packet);
    });
  }

  /** Fires the events for a message, and returns what to call in place of `deliver`, which hides it if a mod refused. */
  filter(name: string, fields: Fields, deliver: () => void): () => void {
    if (name === 'registry_data' && fields.id === 'minecraft:chat_type')
      this.#chatTypes = (fields.entries as { key: string }[]).map(({ key }) => key.replace(/^minecraft:/, ''));
    const isChat = name === 'player_chat' || name === 'profileless_chat';
    if (!(isChat || name === 'system_chat') || !this.#hasMods || !hasMessageListeners()) return deliver;
    if (isChat) return this.#allowsChat(fields) ? deliver : () => this.#deliverHidden(deliver);
    return this.#allowsSystemMessage(fields) ? deliver : () => {};
  }

  #allowsSystemMessage(fields: Fields): boolean {
    const sent = readText(fields.content);
    const shown = ClientMessages.receive(this.#game, sent, fields.isActionBar === true);
    if (shown && shown !== sent) {
      const write = typeof fields.content === 'string' ? TextCodecs.toJsonString : styledComponent;
      fields.content = write(shown, this.#game.minecraftVersion);
    }
    return shown !== undefined;
  }

  #allowsChat(fields: Fields): boolean {
    const { senderUuid, plainMessage, unsignedChatContent: decorated = fields.message } = fields;
    const { networkName = fields.name, networkTargetName: target = fields.target } = fields;
    const typeId = typeof fields.type === 'number' ? fields.type : (fields.type as { chatType?: number }).chatType;
    const name = readText(networkName);
    const params = {
      type: this.#chatTypes[typeId ?? -1] ?? 'chat',
      name,
      targetName: target ? readText(target) : undefined,
    };
    const content = decorated ? readText(decorated) : Text.literal(String(plainMessage));
    const line = chatLineOf(content, params);
    if (typeof senderUuid !== 'string') return ClientMessages.receiveChat(this.#game, line, { params });
    // The game puts the plain name there, whatever a team has put around it.
    const sender = { uuid: senderUuid, name: name.style.insertion ?? name.getString() };
    const message = { signedContent: String(plainMessage), content };
    return ClientMessages.receiveChat(this.#game, line, { message, sender, params });
  }

  /** The library must still count a hidden message, or the server refuses the next one that is signed. */
  #deliverHidden(deliver: () => void): void {
    const internals = internalsOf(this.#client);
    const { emit } = internals;
    internals.emit = (name, ...args) => {
      if (name === 'playerChat') return false;
      return emit.call(internals, name, ...args);
    };
    try {
      deliver();
    } finally {
      internals.emit = emit;
    }
  }
}
