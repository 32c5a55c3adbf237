import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { isInternal } from '../release/internals.js';
import { entryPoints, listFiles, listLibraries, type WorkspacePackage } from '../workspace.js';
import type { Page } from './pages.js';

/** Code from the docs as a module, in which each line has the number that it has where it is written. */
export interface Sample {
  /** Where the compiler is told that it is: in a folder named after the file that holds it. */
  readonly path: string;
  readonly code: string;
}

/** The variables that an `@example` can use without making them. */
const GIVEN: Readonly<Record<string, string>> = {
  server: `import('@twillmc/game').MinecraftServer`,
  world: `import('@twillmc/game').ServerWorld`,
  player: `import('@twillmc/game').ServerPlayerEntity`,
  entity: `import('@twillmc/game').Entity`,
  pos: `import('@twillmc/core').BlockPos`,
  state: `import('@twillmc/game').BlockState`,
  stack: `import('@twillmc/game').ItemStack`,
  client: `import('@twillmc/game').MinecraftClient`,
  bot: `import('mineflayer').Bot`,
};

const parse = (code: string): ts.SourceFile => ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest);
const lineBreaksBefore = (text: string, index: number): string => text.slice(0, index).replace(/[^\n]/g, '');

/** The `ts` and `js` blocks of a page. One whose first line is a file name can be imported by the others. */
export function codeBlocks({ path, text }: Page): Sample[] {
  return [...text.matchAll(/^```(ts|js)\n(.*?)^```/gms)].map(({ 1: language, 2: code = '', index }, i) => {
    const isCommonJs = code.includes('require(');
    const givenName = /^\/\/ ([\w/.-]+\.[cm]?[tj]s)\b/.exec(code)?.[1];
    const name = givenName ?? `block${i}.${isCommonJs ? 'cjs' : language}`;
    return {
      path: `${path}.samples/${name}`,
      code: `${lineBreaksBefore(text, index)}\n${code}${isCommonJs ? '' : 'export {};'}`,
    };
  });
}

/** The names that a module declares or imports at its top level. */
function topLevelNames(module: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    const { name } = node as { name?: ts.Node };
    if (name && ts.isIdentifier(name)) names.add(name.text);
    else if (name) ts.forEachChild(name, visit);

    const holdsDeclarations =
      ts.isVariableStatement(node) ||
      ts.isVariableDeclarationList(node) ||
      ts.isImportDeclaration(node) ||
      ts.isImportClause(node) ||
      ts.isNamedImports(node) ||
      ts.isExportDeclaration(node) ||
      ts.isNamedExports(node);
    if (holdsDeclarations) ts.forEachChild(node, visit);
  };
  module.statements.forEach(visit);
  return names;
}

/** The entry point that exports each public name. Of two, the earlier library's counts. */
function publicNames(libraries: readonly WorkspacePackage[]): Map<string, string> {
  const specifiers = new Map<string, string>();
  for (const [specifier, source] of libraries.flatMap(entryPoints)) {
    if (isInternal(specifier)) continue;
    for (const name of topLevelNames(parse(readFileSync(source, 'utf8')))) {
      if (!specifiers.has(name)) specifiers.set(name, specifier);
    }
  }
  return specifiers;
}

/** Imports what an example leaves to the reader's editor, and declares the given variables. */
function surroundings(example: string, specifiers: ReadonlyMap<string, string>): string {
  const own = topLevelNames(parse(example));
  const words = new Set(example.match(/(?<![\w$])[A-Za-z_$][\w$]*/g));
  const lines = ['export {};'];
  for (const word of words) {
    if (own.has(word)) continue;
    if (Object.hasOwn(GIVEN, word)) lines.push(`declare const ${word}: ${GIVEN[word]};`);
    else if (word === 'z') lines.push(`import { z } from 'zod';`);
    else if (specifiers.has(word)) lines.push(`import { ${word} } from '${specifiers.get(word)}';`);
  }
  return lines.join('\n');
}

let everyPublicName: Map<string, string> | undefined;

/** The `@example`s in a library's doc comments. */
export function docExamples(library: WorkspacePackage): Sample[] {
  everyPublicName ??= publicNames(listLibraries());
  const specifiers = new Map([...everyPublicName, ...publicNames([library])]);
  return listFiles(join(library.path, 'src'), '.ts').flatMap((path) => {
    const text = readFileSync(path, 'utf8');
    // An example ends with its comment, or at the next tag.
    const examples = text.matchAll(/@example\b(.*?)(?=\*\/|^ *\* @(?:example|param|returns|throws|see|internal)\b)/gms);
    return [...examples].map(({ 1: comment = '', index }, i) => {
      // A decorator's @ is escaped in a comment, where it would start a tag.
      const example = comment.replace(/^ *\* ?/gm, '').replaceAll('\\@', '@');
      return {
        path: `${path}.samples/example${i}.ts`,
        code: `${lineBreaksBefore(text, index)}${example}\n${surroundings(example, specifiers)}`,
      };
    });
  });
}
