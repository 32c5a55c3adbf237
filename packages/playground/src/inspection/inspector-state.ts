import type { Problem } from '@twillmc/core';
import type { MinecraftClient } from '@twillmc/game';
import {
  type InspectorMessage,
  KEPT,
  type PacketRow,
  type ProblemRow,
  type ServerSnapshot,
  type Side,
  type Snapshot,
} from './protocol.js';
import { toProblemRow } from './rows.js';
import { takeSnapshot } from './snapshot.js';

const NOTHING: Snapshot = { registrations: [], attachments: [], moreAttachments: 0 };

/** What the inspector shows: what the server has told it, and what it sees in this page. */
export class InspectorState {
  server: ServerSnapshot = { ...NOTHING, mods: [], players: [] };
  client: Snapshot = NOTHING;
  /** Oldest first. */
  packets: readonly PacketRow[] = [];
  /** Oldest first. */
  problems: readonly (ProblemRow & { readonly side: Side })[] = [];
  #clientText = '';

  /** Takes in a message from the server. */
  receive({ build, snapshot, packets, problems }: InspectorMessage): void {
    if (build !== undefined) {
      this.packets = [];
      this.problems = this.problems.filter(({ side }) => side === 'client');
    }
    this.server = snapshot ?? this.server;
    this.packets = [...this.packets, ...packets].slice(-KEPT.packets);
    this.#addProblems('server', problems);
  }

  addClientProblem(problem: Problem): void {
    this.#addProblems('client', [toProblemRow(problem)]);
    this.#clientText = '';
  }

  /** Looks at this page again, and gives whether anything has changed. */
  inspectClient(client: MinecraftClient | undefined): boolean {
    const before = this.#clientText;
    this.client = takeSnapshot(client, client?.world ? [client.world] : []);
    this.#clientText = JSON.stringify(this.client);
    return this.#clientText !== before;
  }

  #addProblems(side: Side, rows: readonly ProblemRow[]): void {
    this.problems = [...this.problems, ...rows.map((row) => ({ ...row, side }))].slice(-KEPT.problems);
  }
}
