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
  },
  async start({ options }) {
    const url = options.store ?? (process.env[STORE_VARIABLE] || undefined);
    if (url === undefined) return undefined;
    const { PostgresStore } = await import('@twillmc/store-postgres');
    const playerStore = await PostgresStore.connect(String(url));
    print(`Players' attachments: ${playerStore.name}`);
    return { serverOptions: { playerStore }, close: () => playerStore.close() };
  },
};
