import { Scope } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';
import type { Client } from 'minecraft-protocol';
import { type Fields, internalsOf } from '../client-internals.js';

/** A packet that the server wants to send. */
export type HeldPacket = readonly [name: string, fields: Fields];

// The library would write any other name in this state as rubbish.
const CONFIGURATION_PACKETS = new Set(
  `cookie_request custom_payload disconnect finish_configuration keep_alive ping reset_chat registry_data
   remove_resource_pack add_resource_pack store_cookie transfer feature_flags tags select_known_packs
   custom_report_details server_links clear_dialog show_dialog code_of_conduct`.split(/\s+/),
);

/** Stands between a server and one client, to hold back or drop what the server writes while Fabric's steps run. */
export class WriteGate {
  /** The client has been told to change state and has not answered. It would misread anything that came now. */
  switching = false;
  readonly #client: Client;
  #held: HeldPacket[] | undefined;
  #direct = false;

  /** `before` sees each packet of the server's and may begin to hold. `after` sees those that went straight out. */
  constructor(client: Client, before: (name: string) => void, after: (name: string, fields: Fields) => void) {
    this.#client = client;
    const internals = internalsOf(client);
    Scope.detached(() => {
      Mixin.of(internals).wrap('write', (original, name, fields) => {
        if (this.#direct) {
          this.#direct = false;
          original(name, fields);
          return;
        }
        before(name);
        if (this.switching || (internals.state === 'configuration' && !CONFIGURATION_PACKETS.has(name))) return;
        if (this.#held && name !== 'disconnect' && name !== 'keep_alive') this.#held.push([name, fields]);
        else {
          original(name, fields);
          after(name, fields);
        }
      });
      Mixin.of(internals).atHead('writeRaw', (ci) => {
        if (this.switching || this.#held) ci.cancel();
      });
    });
  }

  /** Keeps what the server writes from now on. */
  hold(): void {
    this.#held ??= [];
  }

  /** Stops holding, and gives what was held. */
  take(): HeldPacket[] {
    const held = this.#held ?? [];
    this.#held = undefined;
    return held;
  }

  /** Writes ahead of what is held. */
  write(name: string, fields: Fields): void {
    if (this.switching) return;
    this.#direct = true;
    try {
      this.#client.write(name, fields);
    } finally {
      this.#direct = false;
    }
  }
}
