import type { ServerFiles } from '@twillmc/game';
import { ALLOWLIST, BANS, IP_BANS, type ListFormat, OPERATORS, type Subject } from './entries.js';
import { ListFile } from './list-file.js';

/** Reads the four lists as a server would, which reports each fault. Nothing is written. */
export async function checkAccessLists(files: ServerFiles): Promise<void> {
  const formats: readonly ListFormat<Subject>[] = [OPERATORS, ALLOWLIST, BANS, IP_BANS];
  for (const format of formats) await new ListFile({ files, onlineMode: false }, format).reload();
}
