import { TwillError } from '@twillmc/core';
import { Option } from 'commander';
import type { Service } from '../running/service.js';
import { print } from '../terminal.js';

/** The variable that names the database if `--store` does not. Unlike an argument, other users cannot list it. */
export const STORE_VARIABLE = 'TWILL_STORE';

/** Keeps players' attachments in PostgreSQL, if asked to. */
export const storeService: Service = {
  addOptions(command) {
    command.option(
      '--store <url>',
      `share players' attachments through postgres://… (default: $${STORE_VARIABLE}, or files)`,
    );
    const share = new Option(
      '--share <what>',
      'what the store has of each player: "player" adds items, health and experience',
    );
    command.addOption(share.choices(['attachments', 'player']).default('attachments'));
  },
  async start({ options }) {
    const url = options.store ?? (process.env[STORE_VARIABLE] || undefined);
    const share = options.share === 'player' ? 'player' : 'attachments';
    if (url === undefined && share === 'player')
      throw new TwillError('INVALID_ARGUMENT', `--share player needs a database, in --store or $${STORE_VARIABLE}`);
    if (url === undefined) return undefined;
    const { PostgresStore } = await import('@twillmc/store-postgres');
    const playerStore = await PostgresStore.connect(String(url));
    print(`${share === 'player' ? 'Players' : "Players' attachments"}: ${playerStore.name}`);
    return { serverOptions: { playerStore, share }, close: () => playerStore.close() };
  },
};
