import { decodeNbt, encodeNbt } from '@twillmc/codec';
import { commitPoints } from '@twillmc/saves/internal';

/** A store of players that commits as PostgreSQL does, and can be copied at any moment. */
export class Database {
  /** Called before and after each commit. */
  atCommit = (_step) => {};

  constructor(
    readonly players = new Map(),
    readonly runs = new Map(),
  ) {
    commitPoints.set(this, this.commitPoint);
  }

  /** With `takenOver`, another server has had every player since, and changed nothing. */
  copy(takenOver = false) {
    const players = [...this.players].map(([uuid, row]) => [uuid, { ...row, fence: row.fence + Number(takenOver) }]);
    return new Database(new Map(players), new Map(this.runs));
  }

  async open({ uuid }) {
    const row = { fence: (this.players.get(uuid)?.fence ?? 0) + 1, bytes: this.players.get(uuid)?.bytes };
    this.players.set(uuid, row);
    return { uuid, fence: `${row.fence}`, data: row.bytes && decodeNbt(row.bytes), release: async () => {} };
  }

  readonly commitPoint = {
    name: 'simulated',
    begin: async (run) => void this.runs.set(run, this.runs.get(run) ?? 0),
    end: async (run) => void this.runs.delete(run),
    prepare: ({ uuid, fence }, data) => ({ uuid, fence, revision: 0, bytes: encodeNbt(data) }),
    commit: async ({ run, number, writes }) => {
      if (!this.runs.has(run)) return { status: 'unknown' };
      if (this.runs.get(run) >= number) return { status: 'committed' };
      const lost = writes.filter(({ uuid, fence }) => `${this.players.get(uuid).fence}` !== fence);
      if (lost.length > 0) return { status: 'refused', lost: lost.map(({ uuid }) => uuid) };
      this.atCommit('commit');
      for (const { uuid, bytes } of writes) this.players.get(uuid).bytes = bytes;
      this.runs.set(run, number);
      this.atCommit('the answer to a commit');
      return { status: 'committed' };
    },
  };
}
