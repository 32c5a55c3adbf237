import { basename } from 'node:path';
import type { Outline, Statement } from './outline.js';
import type { SourceFile, SourceFiles } from './scan-mod.js';

/** For each statement that cannot keep its result, the thing at the root of that, such as `FULL has changed`. */
export type Causes = Map<Statement, string>;

/** A file that is imported again, and what is known so far to differ in it. */
interface Comparison {
  readonly file: SourceFile;
  readonly outline: Outline;
  readonly earlier: SourceFile | undefined;
  /** Causes by local name. */
  readonly names: Map<string, string>;
  /** Causes by exported name. */
  readonly exports: Map<string, string>;
}

/** A statement as messages name it. */
export function describeStatement({ declares }: Statement, path: string): string {
  return `${declares[0] ?? 'a statement'} in ${basename(path)}`;
}

/** The paths of the files that have changed, and of those that import them by any route. */
export function filesToImportAgain(before: SourceFiles, after: SourceFiles): Set<string> {
  const differs = ({ path, source, links }: SourceFile): boolean => {
    const earlier = before.get(path);
    return earlier?.source !== source || [...links].some(([text, target]) => earlier.links.get(text) !== target);
  };
  const paths = new Set([...after.values()].filter(differs).map(({ path }) => path));
  // Iterating a set reaches what is added to it.
  for (const path of paths) {
    for (const file of after.values()) if ([...file.links.values()].includes(path)) paths.add(file.path);
  }
  return paths;
}

function originOf(file: SourceFile | undefined, local: string): string | undefined {
  const imported = file?.compiled?.outline.imports.get(local);
  return imported && `${imported.name} ${file?.links.get(imported.specifier) ?? imported.specifier}`;
}

/** The objects of its file that a statement may have put something into, itself or through that file's functions. */
function filledBy(statement: Statement, { statements }: Outline): Statement[] {
  if (statement.kind === 'function') return [];
  const reached = new Set([statement]);
  for (const user of reached) {
    if (user !== statement && user.kind !== 'function') continue;
    for (const other of statements) if (other.declares.some((name) => user.uses.has(name))) reached.add(other);
  }
  return [...reached].filter(({ kind }) => kind === 'empty' || (kind === 'object' && statement.kind === 'effect'));
}

/** Finds the top-level statements in `paths` that have changed, or that use something that has. */
export function findChanges(before: SourceFiles, after: SourceFiles, paths: ReadonlySet<string>): Causes {
  const causes: Causes = new Map();
  const comparisons = new Map<string, Comparison>();
  for (const path of paths) {
    const file = after.get(path);
    if (!file?.compiled) continue;
    const { outline } = file.compiled;
    comparisons.set(path, { file, outline, earlier: before.get(path), names: new Map(), exports: new Map() });
  }
  let causeCount = 0;
  const note = <Key>(map: Map<Key, string>, key: Key, cause: string | undefined): void => {
    if (cause === undefined || map.has(key)) return;
    map.set(key, cause);
    causeCount++;
  };
  const mark = (comparison: Comparison, statement: Statement, cause: string | undefined): void => {
    if (cause === undefined || causes.has(statement)) return;
    note(causes, statement, cause);
    for (const name of statement.declares) note(comparison.names, name, cause);
    for (const filled of filledBy(statement, comparison.outline)) mark(comparison, filled, cause);
  };

  for (const comparison of comparisons.values()) {
    const { file, outline, earlier, names, exports } = comparison;
    const old = earlier?.compiled?.outline;
    const [oldKeys, newKeys] = [old, outline].map((one) => new Set(one?.statements.map(({ key }) => key)));
    for (const statement of outline.statements) {
      const subject = describeStatement(statement, file.path);
      if (!oldKeys?.has(statement.key)) mark(comparison, statement, `${subject} has changed`);
      if (statement.kind === 'variable') mark(comparison, statement, `the variable ${subject} starts afresh`);
    }
    for (const gone of old?.statements.filter(({ key }) => !newKeys?.has(key)) ?? []) {
      const cause = `${describeStatement(gone, file.path)} has changed`;
      for (const name of gone.declares) note(names, name, cause);
      for (const filled of filledBy(gone, outline)) if (filled !== gone) mark(comparison, filled, cause);
    }
    const cause = `what ${basename(file.path)} imports or exports has changed`;
    for (const local of outline.imports.keys()) {
      if (originOf(file, local) !== originOf(earlier, local)) note(names, local, cause);
    }
    for (const name of [...outline.exports.keys(), ...(old?.exports.keys() ?? [])]) {
      if (outline.exports.get(name) !== old?.exports.get(name)) note(exports, name, cause);
    }
    if (String(outline.exportsAllOf) !== String(old?.exportsAllOf)) note(exports, '*', cause);
  }

  // Imports may form circles, so causes are passed on until none is new.
  for (let seen = -1; seen !== causeCount; ) {
    seen = causeCount;
    for (const comparison of comparisons.values()) {
      const { file, outline, names, exports } = comparison;
      const exportsOf = (specifier: string): Map<string, string> =>
        comparisons.get(file.links.get(specifier) ?? '')?.exports ?? new Map();
      for (const [local, { specifier, name }] of outline.imports) {
        const theirs = exportsOf(specifier);
        const [anyCause] = theirs.values();
        const cause = name === '*' ? anyCause : (theirs.get(name) ?? theirs.get('*'));
        note(names, local, cause);
      }
      for (const statement of outline.statements) {
        for (const name of statement.uses) mark(comparison, statement, names.get(name));
      }
      for (const [name, local] of outline.exports) note(exports, name, names.get(local));
      for (const [name, cause] of outline.exportsAllOf.flatMap((specifier) => [...exportsOf(specifier)])) {
        note(exports, name, cause);
      }
    }
  }
  return causes;
}
