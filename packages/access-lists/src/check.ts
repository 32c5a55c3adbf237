import type { ServerFiles } from '@twillmc/game';
import { ALLOWLIST, BANS, IP_BANS, type Layout, OPERATORS, type Subject } from './entries.js';
import { ListFile } from './list-file.js';

/** Reads the four lists as a server would, which reports each fault. Nothing is written. */
export async function checkAccessLists(files: ServerFiles): Promise<void> {
  const layouts: readonly Layout<Subject>[] = [OPERATORS, ALLOWLIST, BANS, IP_BANS];
  for (const layout of layouts) await new ListFile({ files, onlineMode: false }, layout).reload();
}
