import { TwillError } from '@twillmc/core';
import { MAX_CHANNEL_NAME_LENGTH, MAX_CHANNELS, MAX_FRAME_BYTES, MAX_PACKET_BYTES } from '../wire/sizes.js';

/** What one connection is allowed. A peer that goes beyond one of these is disconnected with the reason. */
export interface NetworkLimits {
  /** Payloads and login packets that may arrive in a second. Five seconds' worth may come at once. */
  readonly payloadsPerSecond: number;
  /** Bytes of them that may arrive in a second. Five seconds' worth may come at once. */
  readonly bytesPerSecond: number;
  /** Bytes that may wait for a slow reader. */
  readonly maxQueuedBytes: number;
  /** Milliseconds that a client has for the login queries, for the opening ping, and for each configuration task. */
  readonly timeout: number;
  /** Bytes of one packet as it travels. A client takes 64 MiB; a server keeps to the game's 2,097,151. */
  readonly maxFrameBytes?: number;
  /** Bytes of one packet once it is inflated. A client takes 128 MiB; a server keeps to the game's 8 MiB. */
  readonly maxPacketBytes?: number;
  /** Channels that the peer may declare in one phase. Fabric's default is 8,192. */
  readonly maxChannels?: number;
  /** Characters in the name of a channel that the peer declares. Fabric's default is 128. */
  readonly maxChannelNameLength?: number;
}

const MIB = 1024 * 1024;
const BURST_SECONDS = 5;

const SHARED_DEFAULTS = {
  maxQueuedBytes: 32 * MIB,
  timeout: 30_000,
  maxChannels: MAX_CHANNELS,
  maxChannelNameLength: MAX_CHANNEL_NAME_LENGTH,
};

const DEFAULTS = {
  server: {
    payloadsPerSecond: 1000,
    bytesPerSecond: 4 * MIB,
    maxFrameBytes: MAX_FRAME_BYTES,
    maxPacketBytes: MAX_PACKET_BYTES,
  },
  // Large modpacks have a mod that lifts the game's limits on packets, since their recipes would not fit.
  client: { payloadsPerSecond: 100_000, bytesPerSecond: 64 * MIB, maxFrameBytes: 64 * MIB, maxPacketBytes: 128 * MIB },
};

/** A side's default limits with some replaced. */
export function resolveLimits(side: 'server' | 'client', given: Partial<NetworkLimits> = {}): Required<NetworkLimits> {
  const limits = { ...DEFAULTS[side], ...SHARED_DEFAULTS };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(limits, name) || !(value > 0)) {
      const known = Object.keys(limits).join(', ');
      throw new TwillError(
        'INVALID_ARGUMENT',
        `${name}: ${value} is no limit. Give a positive number for one of ${known}`,
      );
    }
    limits[name as keyof NetworkLimits] = value;
  }
  return limits;
}

/** An allowance that refills with time. */
export class RateLimit {
  readonly #perSecond: number;
  #debt = 0;
  #updated = performance.now();

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  /** Uses up `amount`, and returns whether that was within the allowance. */
  take(amount: number): boolean {
    const now = performance.now();
    const repaid = now > this.#updated ? ((now - this.#updated) / 1000) * this.#perSecond : 0;
    this.#debt = Math.max(0, this.#debt - repaid) + amount;
    this.#updated = now;
    return this.#debt <= this.#perSecond * BURST_SECONDS;
  }
}

/** Calls `action` after a delay, and returns the function that cancels it. A delay too long for a timer never ends. */
export function startTimer(milliseconds: number, action: () => void): () => void {
  const timer = milliseconds < 2 ** 31 ? setTimeout(action, milliseconds) : undefined;
  return () => clearTimeout(timer);
}
