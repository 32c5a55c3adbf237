import { formatProblem, messageOf, type Problem, TwillError } from '@twillmc/core';
import { FolderFiles } from '@twillmc/game/node';
import { readPermissions } from '@twillmc/server/internal';
import { reviewProperties } from '../running/review-properties.js';
import { ServerProperties } from '../running/server-properties.js';
import type { CheckContext } from '../running/service.js';
import { SERVICES } from '../running/services.js';

/** What would have stopped the start. Its message names the file. */
function problemOf(error: unknown): Problem {
  return { code: error instanceof TwillError ? error.code : 'UNREADABLE_FILE', message: messageOf(error) };
}

/** Reads `server.properties`, the permissions and the files of each service as a server does, once the mods have started. */
export async function checkServerFiles(
  context: Omit<CheckContext, 'properties'>,
): Promise<{ errors: Problem[]; warnings: Problem[] }> {
  // Several readers may ask for one key.
  const errors = new Map<string, Problem>();
  const note = (problem: Problem): void => {
    errors.set(formatProblem(problem), problem);
  };
  const properties = await ServerProperties.read(context.dir, note).catch((error) => {
    note(problemOf(error));
    return new ServerProperties('', 'server.properties');
  });
  const warnings = reviewProperties(properties);
  for (const service of SERVICES) {
    const problems = await service.check?.({ ...context, properties }).catch((error) => [problemOf(error)]);
    problems?.forEach(note);
  }
  // The engine itself reads this one.
  (await readPermissions(new FolderFiles(context.dir))).problems.forEach(note);
  return { errors: [...errors.values()], warnings };
}
