import { bus, Identifier, messageOf, report, Scope, TwillError } from '@twillmc/core';
import { Text } from '@twillmc/text';
import type { PayloadType } from '../payload-type.js';
import {
  type ChannelPhase,
  type Flow,
  type MinecraftVersion,
  profileOf,
  resolveVersion,
  type VersionProfile,
} from '../wire/versions.js';
import type { Channels } from './channels.js';
import { type NetworkLimits, RateLimit, resolveLimits } from './limits.js';

/** What networking needs from a host's connection, on either side. */
export interface Link {
  /** The version that the connection speaks. */
  readonly minecraftVersion: string;
  /** How many bytes are waiting to be sent. */
  getQueuedBytes(): number;
  /** Writes a `custom_payload` of the current phase. */
  sendPayload(channel: Identifier, body: Uint8Array): void;
  /** Ends the connection, telling the peer why if the protocol allows. `styled` is there if the reason was a `Text`. */
  close(reason: string, styled?: Text): void;
}

/** A connection as mods see it. It is the same object through every phase, so it can be the key of a `WeakMap`. */
export interface NetworkConnection {
  /** The version that it speaks. A client's can be any `ClientVersion`. */
  readonly minecraftVersion: MinecraftVersion;
  /** Why it ended. While it is open, `undefined`. */
  readonly closeReason: string | undefined;
  /** Ends it. A client is shown the reason. */
  disconnect(reason: string): void;
}

/** A payload that crossed a connection, for inspectors. */
export interface PayloadRecord {
  readonly connection: NetworkConnection;
  /** The side that saw it. */
  readonly side: 'server' | 'client';
  /** The name of the connection's player. Only a server knows it. */
  readonly playerName: string | undefined;
  readonly phase: ChannelPhase;
  readonly flow: Flow;
  readonly channel: Identifier;
  readonly body: Uint8Array;
  /** What can decode the body, if this side knows the channel. */
  readonly type: PayloadType<unknown> | undefined;
}

declare module '@twillmc/core' {
  interface BusEvents {
    /** A payload was sent, or has arrived. */
    payload: [record: PayloadRecord];
  }
}

/** What the two ends of a connection have in common: limits, the current phase's channels, and ending exactly once. */
export abstract class Connection implements NetworkConnection {
  /** The version that it speaks. A client's can be any `ClientVersion`. */
  readonly minecraftVersion: MinecraftVersion;
  /** @internal */
  readonly side: 'server' | 'client';
  /** @internal */
  readonly versionProfile: VersionProfile;
  readonly limits: Required<NetworkLimits>;
  /** @internal The name of its player. Only a server knows it. */
  readonly playerName: string | undefined;
  /** @internal The channels of the current phase. There are none during login, and between play and configuration. */
  protected channels: Pick<Channels<never>, 'receive' | 'interrupt' | 'end'> | undefined;
  readonly #link: Link;
  readonly #payloadRate: RateLimit;
  readonly #byteRate: RateLimit;
  #closeReason: string | undefined;

  /** @internal */
  constructor(side: 'server' | 'client', link: Link, limits?: Partial<NetworkLimits>, playerName?: string) {
    this.side = side;
    this.playerName = playerName;
    this.#link = link;
    this.versionProfile = profileOf(side === 'server' ? resolveVersion(link.minecraftVersion) : link.minecraftVersion);
    this.minecraftVersion = this.versionProfile.version;
    this.limits = resolveLimits(side, limits);
    this.#payloadRate = new RateLimit(this.limits.payloadsPerSecond);
    this.#byteRate = new RateLimit(this.limits.bytesPerSecond);
  }

  /** Why it ended. While it is open, `undefined`. */
  get closeReason(): string | undefined {
    return this.#closeReason;
  }

  /** Whether it has not ended. */
  get open(): boolean {
    return this.#closeReason === undefined;
  }

  /** Ends it. A client is shown the reason. */
  disconnect(reason: string | Text): void {
    if (!this.open) return;
    this.#end(String(reason), true, reason instanceof Text ? reason : undefined);
  }

  /** The host calls this when the link has ended, for whatever reason. */
  handleClose(reason: string): void {
    if (this.open) this.#end(reason, false);
  }

  /** The host calls this for each `custom_payload`. It never throws. */
  receivePayload(channel: string, body: Uint8Array): void {
    if (!this.admit(body.length)) return;
    const id = Identifier.tryParse(channel);
    const { maxPacketBytes } = this.limits;
    try {
      if (body.length > maxPacketBytes) throw new TwillError('LIMIT_EXCEEDED', `It has over ${maxPacketBytes} bytes`);
      if (id) this.channels?.receive(id, body);
      else this.channels?.interrupt();
    } catch (error) {
      this.refuse(error, id);
    }
  }

  /** The host calls this for every other packet, because none may come between the pieces of a large payload. */
  receiveOtherPacket(): void {
    try {
      this.channels?.interrupt();
    } catch (error) {
      this.refuse(error);
    }
  }

  /**
   * Whether more may be sent. A peer that has stopped reading is disconnected. Hosts can ask for their own packets too.
   */
  hasRoom(): boolean {
    if (this.open && this.#link.getQueuedBytes() > this.limits.maxQueuedBytes) {
      this.refuse(new TwillError('LIMIT_EXCEEDED', `Over ${this.limits.maxQueuedBytes} bytes are waiting to be sent`));
    }
    return this.open;
  }

  /** @internal Writes the pieces of one payload. */
  write(channel: Identifier, pieces: readonly Uint8Array[]): void {
    if (this.hasRoom()) for (const piece of pieces) this.#link.sendPayload(channel, piece);
  }

  /** Reports what the peer did wrong, and disconnects it with that reason. */
  refuse(cause: unknown, channel?: Identifier): void {
    if (!this.open) return;
    const reason = `${channel ? `Bad payload on ${channel}: ` : ''}${messageOf(cause)}`;
    const code = cause instanceof TwillError ? cause.code : 'MALFORMED_PACKET';
    const peer = this.side === 'client' ? 'from the server' : this.playerName;
    // The stack of a refusal says nothing about the peer, unlike that of a mod's failing codec.
    report({
      code,
      id: channel,
      message: `Disconnected ${peer}. ${reason}`,
      cause: cause instanceof TwillError ? undefined : cause,
    });
    this.disconnect(reason);
  }

  /** @internal Tells inspectors of a payload. */
  announce(phase: ChannelPhase, flow: Flow, channel: Identifier, body: Uint8Array, type?: PayloadType<unknown>): void {
    if (bus.listenerCount('payload') === 0) return;
    bus.emit('payload', {
      connection: this,
      side: this.side,
      playerName: this.playerName,
      phase,
      flow,
      channel,
      body,
      type,
    });
  }

  /** Counts an arrival against the rate limits. Returns whether to handle it. */
  admit(bytes: number): boolean {
    const { payloadsPerSecond, bytesPerSecond } = this.limits;
    const payloadFits = this.#payloadRate.take(1);
    const bytesFit = this.#byteRate.take(bytes);
    if (!payloadFits) this.#refuseRate(`${payloadsPerSecond} payloads`);
    else if (!bytesFit) this.#refuseRate(`${bytesPerSecond} bytes`);
    return this.open;
  }

  /** @internal Ends the current phase's channels. */
  protected leavePhase(): void {
    const { channels } = this;
    this.channels = undefined;
    channels?.end();
  }

  /** @internal Fires the disconnect event of the current phase. */
  protected abstract closed(): void;

  #refuseRate(allowance: string): void {
    this.refuse(new TwillError('LIMIT_EXCEEDED', `More than ${allowance} a second arrived`));
  }

  #end(reason: string, tellPeer: boolean, styled?: Text): void {
    this.#closeReason = reason;
    // A mod may be the caller, but what the host does now is not that mod's.
    Scope.detached(() => {
      this.leavePhase();
      this.closed();
      if (tellPeer && styled) this.#link.close(reason, styled);
      else if (tellPeer) this.#link.close(reason);
    });
  }
}
