import { messageOf, report, TwillError } from '@twillmc/core';
import type { GameProfile } from '@twillmc/game';
import { sendableJson } from '@twillmc/game/internal';
import { ServerConnection, type ServerLink, type Transport } from '@twillmc/networking/host';
import { type Clientbound, fitText, type Handlers, type Serverbound, TO_CLIENT, TO_SERVER } from '../protocol.js';
import { payloadPacket } from './payload-packets.js';
import type { SandboxGame } from './sandbox-game.js';
import { SandboxVisit } from './sandbox-visit.js';

/** A client's connection to the sandbox, from its `hello` on. */
export class Session {
  readonly connection: ServerConnection;
  readonly address: string | undefined;
  readonly #game: SandboxGame;
  readonly #transport: Transport;
  readonly #ended = new AbortController();
  #visit: SandboxVisit | undefined;
  #state: 'joining' | 'playing' | 'reconfiguring' = 'joining';
  #onAcknowledge: (() => void) | undefined;

  readonly #handlers: Handlers<Serverbound> = {
    loginAnswer: ({ id, data }) => this.connection.receiveLoginAnswer(id, data),
    pong: () => this.connection.receivePong(),
    payload: ({ channel, body }) => this.connection.receivePayload(channel, body),
    disconnect: ({ reason }) => this.connection.disconnect(reason),
    acknowledge: () => {
      const next = this.#onAcknowledge;
      this.#onAcknowledge = undefined;
      if (!next) throw new TwillError('UNEXPECTED_ANSWER', 'The client acknowledged something that was not sent');
      next();
    },
  };

  constructor(game: SandboxGame, transport: Transport, profile: GameProfile, address: string | undefined) {
    this.address = address;
    this.#game = game;
    this.#transport = transport;
    const link: ServerLink = {
      minecraftVersion: game.minecraftVersion,
      brand: 'twill-sandbox',
      getQueuedBytes: () => transport.getQueuedBytes(),
      sendPayload: (channel, body) => this.sendBytes(payloadPacket(channel, body)),
      sendPing: () => this.send('ping', {}),
      sendLoginQuery: (id, channel, data) => this.send('loginQuery', { id, channel, data }),
      startConfiguration: () => this.#defer(() => this.#reconfigure()),
      close: (reason, text) => {
        const styled = sendableJson(text, game.minecraftVersion);
        transport.send(TO_CLIENT.encode('disconnect', { reason: fitText(reason), styled }));
        transport.close();
        this.closed();
      },
    };
    this.connection = new ServerConnection(game, profile, link, game.limits);
  }

  /** Runs the login, and then all that follows. */
  async start(): Promise<void> {
    if (!(await this.connection.login())) return;
    this.#expectAcknowledgement('loginSuccess', this.connection.profile, () => void this.#configure());
  }

  /** Handles a packet. It never throws. */
  receive(bytes: Uint8Array): void {
    const { connection } = this;
    if (!connection.open) return;
    try {
      TO_SERVER.dispatch(bytes, (name) => {
        // Networking counts payloads and login answers itself.
        if (name !== 'payload' && name !== 'loginAnswer') {
          const isWithinLimits = connection.admit(bytes.length);
          if (isWithinLimits) connection.receiveOtherPacket();
        }
        // Play packets that were on their way when the server left play are not the client's fault.
        const late = this.#state === 'reconfiguring' && !(name in this.#handlers);
        if (!connection.open || late) return { [name]: () => {} };
        return name in this.#handlers ? this.#handlers : (this.#visit?.handlers ?? {});
      });
    } catch (error) {
      connection.refuse(error);
    }
  }

  /** The transport has ended. */
  closed(): void {
    if (this.#ended.signal.aborted) return;
    this.#ended.abort();
    this.connection.handleClose('The connection was lost');
    this.#game.sessions.delete(this);
    this.#defer(() => this.#leave());
  }

  send<Name extends keyof Clientbound>(name: Name, fields: Clientbound[Name]): void {
    if (this.connection.open) this.sendBytes(TO_CLIENT.encode(name, fields));
  }

  /** Sends what a mod may ask for at any time, but a client takes only in the game. */
  sendInPlay<Name extends keyof Clientbound>(name: Name, fields: Clientbound[Name]): void {
    if (this.#state === 'playing') this.send(name, fields);
  }

  sendBytes(packet: Uint8Array): void {
    if (this.connection.hasRoom()) this.#transport.send(packet);
  }

  // A mod can end a visit in the middle of a tick or of a join, where the player must not vanish from under the caller.
  #defer(action: () => void): void {
    this.#game.waitFor(Promise.resolve().then(action));
  }

  #expectAcknowledgement<Name extends keyof Clientbound>(
    name: Name,
    fields: Clientbound[Name],
    next: () => void,
  ): void {
    this.#onAcknowledge = next;
    this.send(name, fields);
  }

  async #configure(): Promise<void> {
    this.#state = 'joining';
    if (await this.connection.configure()) this.#game.waitFor(this.#load());
  }

  async #load(): Promise<void> {
    const { connection } = this;
    try {
      const save = await this.#game.saves.openPlayer(connection.profile, {
        signal: this.#ended.signal,
        onLost: () => connection.disconnect('This server could no longer save your data'),
      });
      const visit = new SandboxVisit(this.#game, this, save);
      this.#visit = visit;
      await visit.ready;
      if (!connection.open) this.#leave();
      this.#expectAcknowledgement('finishConfiguration', {}, () => {
        this.#state = 'playing';
        visit.enter();
      });
    } catch (error) {
      if (connection.open)
        report({ code: 'LOAD_FAILED', message: `${connection.profile.name} cannot join. ${messageOf(error)}` });
      connection.disconnect('Your data could not be loaded. Try again later');
      this.#leave();
    }
  }

  #leave(): void {
    const visit = this.#visit;
    this.#visit = undefined;
    visit?.leave();
  }

  #reconfigure(): void {
    this.#leave();
    this.#state = 'reconfiguring';
    this.#expectAcknowledgement('startConfiguration', {}, () => void this.#configure());
  }
}
