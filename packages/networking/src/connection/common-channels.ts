import { type Identifier, TwillError } from '@twillmc/core';
import { checkDeclared } from '../wire/channel-list.js';
import { COMMON_VERSION, COMMON_VERSIONS, commonRegistration } from '../wire/common-payloads.js';
import type { Channels } from './channels.js';

function refuse(reason: string): never {
  throw new TwillError('MALFORMED_PACKET', reason);
}

/** `c:version` and `c:register`, by which each end learns the other's play channels before play begins. */
export class CommonChannels<Context> {
  /** What the peer receives in play. */
  playChannels: readonly Identifier[] = [];
  readonly #channels: Channels<Context>;
  readonly #ownPlayChannels: () => Iterable<Identifier>;

  /** `received` is called after each valid payload, with the phase that a `c:register` is about. */
  constructor(
    channels: Channels<Context>,
    ownPlayChannels: () => Iterable<Identifier>,
    received: (phase: 'play' | 'configuration' | undefined) => void,
  ) {
    this.#channels = channels;
    this.#ownPlayChannels = ownPlayChannels;
    const { limits } = channels.connection;
    let agreed = false;
    channels.handle('c:version', COMMON_VERSIONS, (versions) => {
      if (!versions.includes(COMMON_VERSION)) refuse(`None of the versions [${versions}] is ${COMMON_VERSION}`);
      agreed = true;
      received(undefined);
    });
    channels.handle('c:register', commonRegistration(limits.maxChannels), ({ version, phase, channels: names }) => {
      if (!agreed) refuse('It came before c:version');
      if (version !== COMMON_VERSION) refuse(`It has version ${version}, but ${COMMON_VERSION} was agreed`);
      if (phase !== 'play' && phase !== 'configuration') refuse(`${JSON.stringify(phase)} is not a phase`);
      checkDeclared(names, names.length, limits);
      if (phase === 'play') this.playChannels = names;
      else channels.addSendable(names);
      received(phase);
    });
  }

  sendVersion(): void {
    this.#channels.sendBuiltIn('c:version', COMMON_VERSIONS, [COMMON_VERSION]);
  }

  sendChannels(phase: 'play' | 'configuration'): void {
    const channels = [...(phase === 'play' ? this.#ownPlayChannels() : this.#channels.receivable())];
    this.#channels.sendBuiltIn('c:register', commonRegistration(channels.length), {
      version: COMMON_VERSION,
      phase,
      channels,
    });
  }
}
