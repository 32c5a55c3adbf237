// Not API Extractor: version 7.61 leaves out what a package adds to another module, such as its bus events, and reports a
// class that is exported as a type alone like any other. It also takes 3 s for each entry point, where this reads all at once.
import { join, resolve, sep } from 'node:path';
import ts from 'typescript';
import { compilerOptions, declarations, inDist } from '../release/declarations.js';
import { entryPoints, listFiles, type WorkspacePackage } from '../workspace.js';
import { printDeclaration } from './print-declaration.js';

/** A program in which each source file holds its declarations alone. Other people's packages are not read. */
function declarationProgram(libraries: readonly WorkspacePackage[]): ts.Program {
  const emitted = declarations(libraries);
  const texts = new Map(
    libraries.flatMap((library) =>
      listFiles(join(library.path, 'src'), '.ts').map((file) => [
        file,
        emitted.get(inDist(library, file.replace(/\.ts$/, '.d.ts'))),
      ]),
    ),
  );
  const options = { ...compilerOptions(), noLib: true, types: [] };
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (name, version) => {
    const text = texts.get(resolve(name));
    return text === undefined ? undefined : ts.createSourceFile(name, text, version, true);
  };
  return ts.createProgram(
    libraries.flatMap(entryPoints).map(([, source]) => source),
    options,
    host,
  );
}

function statementOf(node: ts.Node): ts.Node {
  return ts.isVariableDeclaration(node) ? node.parent.parent : node;
}

function reportOf(library: WorkspacePackage, program: ts.Program): string {
  const checker = program.getTypeChecker();
  const isOwn = (file: ts.SourceFile): boolean => resolve(file.fileName).startsWith(library.path + sep);
  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const statementsOf = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map(statementOf)
      .filter((node) => node.parent && ts.isSourceFile(node.parent) && isOwn(node.parent));
  const byName = (a: ts.Symbol, b: ts.Symbol): number => Number(a.name > b.name) - Number(a.name < b.name);

  const exported = new Set<ts.Symbol>();
  const reached = new Set<ts.Symbol>();
  /** Files that are used whole, by `import * as`. */
  const namespaces: ts.Symbol[] = [];
  const follow = (node: ts.Node): void => {
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (found && !reached.has(original(found))) {
      reached.add(original(found));
      statementsOf(original(found)).forEach(follow);
      if (original(found).declarations?.some((file) => ts.isSourceFile(file) && isOwn(file))) namespaces.push(found);
    }
    node.forEachChild(follow);
  };
  const print = (node: ts.Node): string => {
    follow(node);
    return printDeclaration(node);
  };

  const sections = entryPoints(library).map(([specifier, source]): [string, string[]] => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(source) as ts.SourceFile);
    const lines = (module ? checker.getExportsOfModule(module) : []).toSorted(byName).flatMap((alias) => {
      const symbol = original(alias);
      const statements = exported.has(symbol) ? [] : statementsOf(symbol).map(print);
      exported.add(symbol);
      // Users of `export type { SomeClass }` cannot call or extend it.
      const typeOnly = symbol.flags & ts.SymbolFlags.Value && alias.declarations?.some(ts.isTypeOnlyExportDeclaration);
      if (statements.length > 0 && alias.name === symbol.name && !typeOnly) return statements;
      const name = alias.name === symbol.name || !symbol.declarations ? alias.name : `${symbol.name} as ${alias.name}`;
      return [`export ${typeOnly ? 'type ' : ''}{ ${name} };`, ...statements];
    });
    return [specifier, lines];
  });
  for (const namespace of namespaces) {
    const members = checker.getExportsOfModule(original(namespace)).toSorted(byName);
    for (const member of members) exported.add(original(member));
    const renamed = (member: ts.Symbol): string[] =>
      member.name === original(member).name ? [] : [`export { ${original(member).name} as ${member.name} };`];
    const lines = members.flatMap((member) => [...renamed(member), ...statementsOf(original(member)).map(print)]);
    sections.push([`In "typeof ${namespace.name}"`, lines]);
  }
  const additions = program
    .getSourceFiles()
    .filter(isOwn)
    .flatMap(({ statements }) => statements.filter(ts.isModuleDeclaration))
    .filter(({ name, flags }) => ts.isStringLiteral(name) || flags & ts.NodeFlags.GlobalAugmentation);
  sections.push(['Added to other modules', additions.map(print).sort()]);
  const hidden = [...reached]
    .filter((symbol) => !exported.has(symbol))
    .flatMap(statementsOf)
    .filter((node) => !additions.some((addition) => addition === node));
  sections.push(['Used above, but not exported', hidden.map(printDeclaration).sort()]);

  const body = sections.flatMap(([title, lines]) => (lines.length > 0 ? [`\n// ${title}`, ...lines] : []));
  return `// The public API. \`pnpm api\` writes this file, and CI compares it.\n${body.join('\n')}\n`;
}

/** The API report of each package, by the path of its file. */
export function apiReports(libraries: readonly WorkspacePackage[]): Map<string, string> {
  const program = declarationProgram(libraries);
  return new Map(libraries.map((library) => [join(library.path, 'api.txt'), reportOf(library, program)]));
}
