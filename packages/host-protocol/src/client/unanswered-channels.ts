import { Identifier } from '@twillmc/core';
import type { MinecraftClient } from '@twillmc/game';
import { ClientConfigurationNetworking, ClientPlayNetworking } from '@twillmc/networking';
import { someOf } from '../content/server-content.js';
import { OWO_HANDSHAKE } from './owo-handshake.js';

const NOT_A_MOD = /^(minecraft|c|fabric|fabric-[\w-]+-v\d+):/;
// The game's own reasons, such as a full server or a ban.
const VANILLA_REASON = /^(multiplayer\.)?disconnect\./;
// How a Twill server names a payload that it could not read. That is the whole cause.
const BAD_PAYLOAD = /^Bad payload on /;

/** Why a server's mods may have turned a client away. */
export interface KickExplanation {
  /** The likeliest channel. */
  readonly channel: Identifier;
  /** What happened on the channels, and what to do about it. */
  readonly text: string;
}

/** What to tell the user for each way in which a server can use a channel. The likeliest cause of a kick is first. */
const ADVICE = {
  query: (channels: string) =>
    `The server asked on ${channels} at the login, and got no answer. Answer with ClientLoginNetworking`,
  payload: (channels: string) =>
    `The server sent on ${channels}, which this client does not receive. Add a receiver, or declare it with the channels option`,
  declared: (channels: string) =>
    `The server has ${channels}, of mods that this client lacks. If one checks for a channel, declare it with the channels option`,
};

type ChannelUse = keyof typeof ADVICE;

/** Remembers which of a server's channels a joining client did nothing about, since a kick seldom says. */
export class UnansweredChannels {
  readonly #seen = { query: new Set<Identifier>(), payload: new Set<Identifier>(), declared: new Set<Identifier>() };

  /** The server used or declared channels that the client does not handle. */
  note(use: ChannelUse, channels: Iterable<string>): void {
    const seen = this.#seen[use];
    for (const channel of channels) {
      const id = Identifier.tryParse(channel);
      if (id && !NOT_A_MOD.test(id) && seen.size < 1000) seen.add(id);
    }
  }

  /** A payload is about to be handled. */
  notePayload(client: MinecraftClient, channel: string, isConfiguring: boolean): void {
    const networking = isConfiguring ? ClientConfigurationNetworking : ClientPlayNetworking;
    if (NOT_A_MOD.test(channel) || !networking.getHandler(client)) return;
    if (!networking.getReceived(client).has(channel as Identifier)) this.note('payload', [channel]);
  }

  /** What may be behind a kick with this reason. */
  explain(client: MinecraftClient, reason: string): KickExplanation | undefined {
    if (VANILLA_REASON.test(reason) || BAD_PAYLOAD.test(reason)) return undefined;
    if (/o[wω]o[\s\S]*handshake failure/.test(reason)) {
      const text =
        'That is owo-lib, on owo:handshake. Describe the channels and controllers that it lists with the owo option';
      return { channel: OWO_HANDSHAKE, text };
    }
    for (const networking of [ClientConfigurationNetworking, ClientPlayNetworking]) {
      if (!networking.getHandler(client)) continue;
      const ownMods = new Set([...networking.getReceived(client)].map(Identifier.namespace));
      const theirs = [...networking.getSendable(client)].filter((id) => !ownMods.has(Identifier.namespace(id)));
      this.note('declared', theirs);
    }
    const words = reason.toLowerCase().replace(/[^a-z0-9]/g, '');
    const isMentioned = (id: Identifier): boolean => words.includes(Identifier.namespace(id).replace(/[^a-z0-9]/g, ''));
    // Every modded server has play channels that a client lacks, so alone those say nothing.
    const isEvidence = (_: Identifier, use: ChannelUse): boolean => use !== 'declared' || !client.player;
    // Nor do they add to a reason that names a channel itself.
    const addsToReason = (id: Identifier, use: ChannelUse): boolean =>
      isMentioned(id) && (isEvidence(id, use) || !reason.includes(`${Identifier.namespace(id)}:`));
    return this.#find(addsToReason) ?? this.#find(isEvidence);
  }

  #find(isSuspect: (channel: Identifier, use: ChannelUse) => boolean): KickExplanation | undefined {
    for (const use of Object.keys(ADVICE) as ChannelUse[]) {
      const channels = [...this.#seen[use]].filter((channel) => isSuspect(channel, use));
      if (channels[0]) return { channel: channels[0], text: ADVICE[use](someOf(channels)) };
    }
    return undefined;
  }
}
