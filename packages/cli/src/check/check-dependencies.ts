import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '@twillmc/core';
import { checkMods, type Mod } from '@twillmc/loader';
import { JsonNode } from '@twillmc/resources';

const FIELDS: Readonly<Record<string, string>> = {
  BROKEN_BY_MOD: 'breaks',
  UNMET_RECOMMENDATION: 'recommends',
  DUPLICATE_MOD: 'id',
};

/** The problem with the place in its mod's manifest. */
function locate(problem: Problem, mods: readonly Mod[]): Problem {
  const folder = mods.findLast(({ metadata }) => metadata.id === problem.mod)?.folder;
  if (folder === undefined) return problem;
  const file = join(folder, 'package.json');
  const field = JsonNode.parse(readFileSync(file), file)
    .get('twill')
    .get(FIELDS[problem.code] ?? 'depends');
  return { ...problem, file, line: (problem.id !== undefined && field.isObject ? field.get(problem.id) : field).line };
}

/** What keeps a set of mods from loading, and what it only recommends, by manifest and line. */
export function checkDependencies(
  mods: readonly Mod[],
  minecraftVersion: string,
): { errors: Problem[]; warnings: Problem[] } {
  const { errors, warnings } = checkMods(mods, { minecraftVersion });
  return {
    errors: errors.map((problem) => locate(problem, mods)),
    warnings: warnings.map((problem) => locate(problem, mods)),
  };
}
