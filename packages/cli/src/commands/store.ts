import type { Command } from 'commander';
import { STORE_VARIABLE } from '../store/store-service.js';

/** Adds `twill store`. */
export function addStoreCommand(program: Command): void {
  const place = `a server's folder, a postgres:// address, or "postgres" for the address in $${STORE_VARIABLE}`;
  program
    .command('store')
    .description('manage where players are saved')
    .command('copy')
    .description("copy players' attachments between files and PostgreSQL; it can be run again")
    .argument('<from>', place)
    .argument('<to>', 'likewise')
    .option('--overwrite', 'replace attachments that differ in the destination')
    .action(async (from: string, to: string, { overwrite = false }: { overwrite?: boolean }) => {
      const { runCopy } = await import('../store/run-copy.js');
      await runCopy(from, to, overwrite);
    });
}
