import { messageOf, report } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import { MAX_SCHEMA_BYTES, NEW_SCHEMA, parseSchemaFile, SCHEMA_PATH } from './schema-file.js';
import type { Variable } from './variable.js';

/** The variables that mods have defined, by name. */
export const codeVariables: Map<string, Variable> = new Map();

const fileVariables = new WeakMap<MinecraftServer, ReadonlyMap<string, Variable>>();

/** Whether a file's variable can stand in for a mod's without breaking the type of its handle. */
function fits(fromFile: Variable, fromCode: Variable | undefined): boolean {
  return !fromCode || (fromFile.signature === fromCode.signature && (fromCode.nullable || !fromFile.nullable));
}

/** A server's variable with this name. */
export function findVariable(server: MinecraftServer, name: string): Variable | undefined {
  const [fromFile, fromCode] = [fileVariables.get(server)?.get(name), codeVariables.get(name)];
  return fromFile && fits(fromFile, fromCode) ? fromFile : fromCode;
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

/** Reads a server's schema file, or writes a new one. Faults are reported. */
export async function loadSchema(server: MinecraftServer): Promise<void> {
  const file = server.files.describe(SCHEMA_PATH);
  const variables = new Map<string, Variable>();
  fileVariables.set(server, variables);
  try {
    const bytes = await server.files.read(SCHEMA_PATH, MAX_SCHEMA_BYTES);
    if (!bytes) return await server.files.write(SCHEMA_PATH, NEW_SCHEMA);
    const parsed = parseSchemaFile(bytes, file);
    for (const problem of parsed.problems) report(problem);
    for (const { variable, line } of parsed.variables) {
      const fromCode = codeVariables.get(variable.name);
      if (fits(variable, fromCode)) variables.set(variable.name, variable);
      else {
        const mods = `${fromCode?.signature}${fromCode?.nullable ? '' : ' that is never null'}`;
        const message = `A mod defines "${variable.name}" as ${mods}. The file can change only its default and range`;
        report({ code: 'INVALID_SCHEMA', file, line, message });
      }
    }
  } catch (error) {
    report({ code: 'INVALID_SCHEMA', file, message: messageOf(error) });
  }
}
