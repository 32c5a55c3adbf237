import { basename } from 'node:path';
import { type DataFileOutcome, DataPacks } from '@twillmc/data-packs';
import { CommandError, type MinecraftServer, type ServerCommandSource } from '@twillmc/game';
import { registerHostCommand } from '@twillmc/game/host';

const MOST_TYPES_LISTED = 20;

function tally(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([name, count]) => `${count} ${name}`);
}

function summaryOf(outcomes: readonly DataFileOutcome[]): string {
  const advice = outcomes.some(({ outcome }) => outcome === 'invalid') ? ". The server's log says what is invalid" : '';
  return `Files: ${tally(outcomes.map(({ outcome }) => outcome)).join(', ') || 'none'}${advice}`;
}

/** Adds `/reload` and `/datapack list`. */
export function addDataCommands(hasDataPacks: (server: MinecraftServer) => boolean): void {
  const forOperators = {
    requires: ({ server }: ServerCommandSource): boolean => hasDataPacks(server),
    permissionLevel: 2,
  };
  registerHostCommand('reload', {
    ...forOperators,
    description: 'Reads the data packs again',
    async executes(_, source) {
      const result = await DataPacks.reload(source.server);
      if (!result.ok) throw new CommandError(result.problem.message);
      source.sendFeedback(`Reloaded the data packs. ${summaryOf(DataPacks.getOutcomes(source.server))}`);
    },
  });
  registerHostCommand('datapack list', {
    ...forOperators,
    description: 'Lists the data packs, and what in them is not used',
    executes(_, source) {
      const packs = [...DataPacks.getResourceManager(source.server).streamResourcePacks()];
      const outcomes = DataPacks.getOutcomes(source.server);
      const unknown = tally(outcomes.flatMap(({ unknownType }) => unknownType ?? []));
      const more = unknown.length > MOST_TYPES_LISTED ? ` and ${unknown.length - MOST_TYPES_LISTED} more types` : '';
      source.sendFeedback(`Packs, lowest first: ${packs.map(({ name }) => basename(name)).join(', ')}`);
      source.sendFeedback(summaryOf(outcomes));
      if (unknown.length > 0) source.sendFeedback(`Unknown: ${unknown.slice(0, MOST_TYPES_LISTED).join(', ')}${more}`);
    },
  });
}
