import ts from 'typescript';

/** What gives a value its name. */
export type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement | ts.ImportSpecifier;

/** The nearest variable, parameter or import of that name. */
export function declarationOf(name: ts.Identifier): Declaration | undefined {
  for (let scope = name.parent; scope; scope = scope.parent) {
    const found = declarationsIn(scope)
      .flatMap(withBindings)
      .find((declaration) => declaration.name.getText() === name.text);
    if (found) return found;
  }
  return undefined;
}

function declarationsIn(scope: ts.Node): readonly Declaration[] {
  if (ts.isFunctionLike(scope)) return scope.parameters;
  if (ts.isForOfStatement(scope) && ts.isVariableDeclarationList(scope.initializer)) {
    return scope.initializer.declarations;
  }
  if (!ts.isBlock(scope) && !ts.isSourceFile(scope)) return [];
  return scope.statements.flatMap((statement): readonly Declaration[] => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    const imported = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : undefined;
    return imported && ts.isNamedImports(imported) ? imported.elements : [];
  });
}

/** A declaration, or the parts that it is destructured into. */
function withBindings(declaration: Declaration): Declaration[] {
  if (ts.isIdentifier(declaration.name)) return [declaration];
  const elements: readonly ts.Node[] = declaration.name.elements;
  return elements.filter(ts.isBindingElement).flatMap(withBindings);
}

const importsByFile = new WeakMap<ts.SourceFile, Map<string, string>>();

/** For each name that a file imports, the name that it is exported under. */
export function importedNames(source: ts.SourceFile): Map<string, string> {
  const known = importsByFile.get(source);
  if (known) return known;
  const imports = declarationsIn(source).filter(ts.isImportSpecifier);
  const names = new Map(imports.map(({ name, propertyName = name }) => [name.text, propertyName.text]));
  importsByFile.set(source, names);
  return names;
}
