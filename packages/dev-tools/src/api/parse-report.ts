import ts from 'typescript';

/** One declaration of an API report. */
export interface Declaration {
  /** All of it but its members, such as `abstract class World implements BlockView`. */
  readonly head: string;
  readonly members: readonly Member[];
  /** Whether users write their own, so that a new member must not be required of them. */
  readonly isInterface: boolean;
}

/** One member of a class, an interface or an object. */
export interface Member {
  readonly name: string;
  readonly text: string;
  readonly isRequired: boolean;
  readonly isAbstract: boolean;
}

/** What a report says. A name has several declarations if it is both a type and a value, or has overloads. */
export interface Report {
  readonly declarations: ReadonlyMap<string, readonly Declaration[]>;
  /** The names that each entry point exports. */
  readonly exports: ReadonlyMap<string, ReadonlySet<string>>;
  /** Of those names, the classes and other values that it exports as types alone. */
  readonly typeOnlyExports: ReadonlyMap<string, ReadonlySet<string>>;
}

const HIDDEN_SECTION = 'Used above, but not exported';

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** The part of a declaration that holds its members, if it is a plain list of them. */
function membersOf(node: ts.Statement): ts.NodeArray<ts.ClassElement | ts.TypeElement> | undefined {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return node.members;
  const type = ts.isVariableStatement(node) ? node.declarationList.declarations[0]?.type : undefined;
  return type && ts.isTypeLiteralNode(type) ? type.members : undefined;
}

function nameOf(node: ts.Statement): string | undefined {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0]?.name.getText();
  return (node as ts.DeclarationStatement).name?.getText();
}

function toMember(node: ts.ClassElement | ts.TypeElement): Member {
  const text = oneLine(node.getText());
  const isRequired = (node as ts.TypeElement).questionToken === undefined;
  return { name: node.name?.getText() ?? 'constructor', text, isRequired, isAbstract: /\babstract /.test(text) };
}

function toDeclaration(node: ts.Statement): Declaration {
  const members = membersOf(node);
  const head = members ? node.getSourceFile().text.slice(node.getStart(), members.pos - 1) : node.getText();
  return { head: oneLine(head), members: members?.map(toMember) ?? [], isInterface: ts.isInterfaceDeclaration(node) };
}

/** Reads what `pnpm api` writes. */
export function parseReport(text: string): Report {
  const declarations = new Map<string, Declaration[]>();
  const exports = new Map<string, Set<string>>();
  const typeOnlyExports = new Map<string, Set<string>>();
  for (const section of text.split(/^\/\/ /m).slice(2)) {
    const [title = '', ...lines] = section.split(/\r?\n/);
    const names = new Set<string>();
    const typeOnlyNames = new Set<string>();
    if (title !== HIDDEN_SECTION) exports.set(title, names);
    typeOnlyExports.set(title, typeOnlyNames);
    for (const node of ts.createSourceFile('api.d.ts', lines.join('\n'), ts.ScriptTarget.Latest, true).statements) {
      if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause)) {
        for (const { name } of node.exportClause.elements) {
          names.add(name.text);
          if (node.isTypeOnly) typeOnlyNames.add(name.text);
        }
      }
      const name = nameOf(node);
      if (name === undefined) continue;
      names.add(name);
      declarations.set(name, [...(declarations.get(name) ?? []), toDeclaration(node)]);
    }
  }
  return { declarations, exports, typeOnlyExports };
}
