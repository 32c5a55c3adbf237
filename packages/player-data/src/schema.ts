import { type Problem, report } from '@twillmc/core';
import type { MinecraftServer, ServerFiles } from '@twillmc/game';
import { MAX_SCHEMA_BYTES, NEW_SCHEMA, parseSchemaFile, SCHEMA_PATH } from './schema-file.js';
import type { Variable } from './variable.js';

/** The variables that mods have defined, by name. */
export const codeVariables: Map<string, Variable> = new Map();

const fileVariables = new WeakMap<MinecraftServer, ReadonlyMap<string, Variable>>();

/** Whether a file's variable can stand in for a mod's without breaking the type of its handle. */
function canOverride(fromFile: Variable, fromCode: Variable | undefined): boolean {
  return !fromCode || (fromFile.signature === fromCode.signature && (fromCode.nullable || !fromFile.nullable));
}

/** A server's variable with this name. */
export function findVariable(server: MinecraftServer, name: string): Variable | undefined {
  const fromFile = fileVariables.get(server)?.get(name);
  const fromCode = codeVariables.get(name);
  return fromFile && canOverride(fromFile, fromCode) ? fromFile : fromCode;
}

/** All variables of a server. */
export function variablesOf(server: MinecraftServer): Variable[] {
  const names = new Set([...codeVariables.keys(), ...(fileVariables.get(server)?.keys() ?? [])]);
  return [...names].map((name) => findVariable(server, name) as Variable);
}

/** Whether a server read its schema file when it started. */
export function hasSchema(server: MinecraftServer): boolean {
  return fileVariables.has(server);
}

/**
 * What a server's schema file holds, less what clashes with mods' variables. Returns `undefined` if there is no file.
 */
export async function readSchema(
  files: ServerFiles,
): Promise<{ variables: Variable[]; problems: Problem[] } | undefined> {
  const file = files.describe(SCHEMA_PATH);
  const bytes = await files.read(SCHEMA_PATH, MAX_SCHEMA_BYTES).catch((error: Error) => error);
  if (bytes instanceof Error)
    return { variables: [], problems: [{ code: 'INVALID_SCHEMA', file, message: bytes.message }] };
  if (!bytes) return undefined;
  const parsed = parseSchemaFile(bytes, file);
  const variables: Variable[] = [];
  for (const { variable, line } of parsed.variables) {
    const fromCode = codeVariables.get(variable.name);
    if (canOverride(variable, fromCode)) variables.push(variable);
    else {
      const definedAs = `${fromCode?.signature}${fromCode?.nullable ? '' : ' that is never null'}`;
      const message = `A mod defines "${variable.name}" as ${definedAs}. The file can change only its default and range`;
      parsed.problems.push({ code: 'INVALID_SCHEMA', file, line, message });
    }
  }
  return { variables, problems: parsed.problems };
}

/** Gives a server the variables of its schema file, or writes a new one. Faults are reported. */
export async function loadSchema(server: MinecraftServer): Promise<void> {
  const schema = await readSchema(server.files);
  fileVariables.set(server, new Map(schema?.variables.map((variable) => [variable.name, variable])));
  for (const problem of schema?.problems ?? []) report(problem);
  if (!schema) await server.files.write(SCHEMA_PATH, NEW_SCHEMA);
}
