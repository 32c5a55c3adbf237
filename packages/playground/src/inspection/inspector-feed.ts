import { bus, type Registration } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import { type Mod, ModLoader } from '@twillmc/loader';
import {
  type CodeFault,
  type InspectorMessage,
  KEPT,
  type PacketRow,
  type PageUpdate,
  type ProblemRow,
  type ServerSnapshot,
} from './protocol.js';
import { RecentItems } from './recent-items.js';
import { toPacketRow, toProblemRow } from './rows.js';
import { takeSnapshot } from './snapshot.js';

const UPDATE_MILLISECONDS = 250;

/** What the feed needs of an open WebSocket. */
export interface InspectorSocket {
  readonly bufferedAmount: number;
  send(text: string): void;
  addEventListener(type: 'close', listener: () => void): void;
}

/** A page, and how much it has been told. */
interface Reader {
  readonly socket: InspectorSocket;
  readonly server: MinecraftServer;
  snapshot: string;
  packets: number;
  problems: number;
}

/** The server's end of the inspector. Create it before loading `mods`, so that it records their problems. */
export class InspectorFeed {
  readonly #mods: readonly Mod[];
  readonly #packets = new RecentItems<PacketRow>(KEPT.packets);
  readonly #problems = new RecentItems<ProblemRow>(KEPT.problems);
  readonly #readers = new Set<Reader>();
  readonly #listeners: readonly Registration[];
  #faults: readonly CodeFault[] = [];
  readonly #timer = setInterval(() => this.#update(this.#readers), UPDATE_MILLISECONDS);

  constructor(mods: readonly Mod[]) {
    this.#mods = mods;
    this.#listeners = [
      bus.on('problem', (problem) => this.#problems.add(toProblemRow(problem))),
      bus.on('payload', (record) => {
        if (record.side === 'server') this.#packets.add(toPacketRow(record, this.#packets.total + 1));
      }),
    ];
  }

  /** Keeps a page told about `server`. A page whose own build is not `build` reloads. */
  accept(socket: InspectorSocket, server: MinecraftServer, build: string): void {
    const reader = { socket, server, snapshot: '', packets: 0, problems: 0 };
    this.#readers.add(reader);
    socket.addEventListener('close', () => this.#readers.delete(reader));
    this.#update([reader], build);
  }

  /** Has every page, and each that opens later, show these in place of the earlier ones. */
  showFaults(faults: readonly CodeFault[]): void {
    this.#faults = faults;
    this.#tellAll({ faults });
  }

  /** Has every page swap its code, or reload. */
  announce(update: PageUpdate): void {
    this.#tellAll({ update });
  }

  /** Stops listening and sending. The caller closes the sockets. */
  close(): void {
    clearInterval(this.#timer);
    for (const listener of this.#listeners) listener.dispose();
    this.#readers.clear();
  }

  #tellAll(message: Partial<InspectorMessage>): void {
    for (const { socket } of this.#readers) socket.send(JSON.stringify({ packets: [], problems: [], ...message }));
  }

  #snapshot(server: MinecraftServer): { value: ServerSnapshot; text: string } {
    const value = {
      ...takeSnapshot(server, server.worlds),
      mods: this.#mods.map(({ metadata }) => ({ ...metadata, running: ModLoader.isModLoaded(metadata.id) })),
      players: server.players.map(({ name }) => name),
    };
    return { value, text: JSON.stringify(value) };
  }

  #update(readers: Iterable<Reader>, build?: string): void {
    const snapshots = new Map<MinecraftServer, { value: ServerSnapshot; text: string }>();
    for (const reader of readers) {
      // One message at most waits for a slow page. It later gets what is still kept.
      if (build === undefined && reader.socket.bufferedAmount > 0) continue;
      const snapshot = snapshots.get(reader.server) ?? this.#snapshot(reader.server);
      snapshots.set(reader.server, snapshot);
      const message: InspectorMessage = {
        build,
        faults: build === undefined ? undefined : this.#faults,
        snapshot: snapshot.text === reader.snapshot ? undefined : snapshot.value,
        packets: this.#packets.after(reader.packets),
        problems: this.#problems.after(reader.problems),
      };
      reader.snapshot = snapshot.text;
      reader.packets = this.#packets.total;
      reader.problems = this.#problems.total;
      if (message.snapshot || message.packets.length + message.problems.length > 0) {
        reader.socket.send(JSON.stringify(message));
      }
    }
  }
}
