import { type AnyNode, type Identifier, type Literal, parse, type VariableDeclarator } from 'acorn';
import { assignedBy, isFunction, namesIn, walk } from './syntax-tree.js';

/** A piece of a module's text, by offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A top-level statement, or one variable of a declaration. */
export interface Statement {
  /** Its text, which tells it from the others of its file. */
  readonly key: string;
  /**
   * A `variable` is assigned by functions, so old and new code cannot share it. An `object` may be filled by other
   * statements, and an `empty` one is there to be filled. An `effect` declares nothing.
   */
  readonly kind: 'function' | 'variable' | 'object' | 'empty' | 'value' | 'effect';
  readonly declares: readonly string[];
  /** Every name in it. `import()` counts as the name `import:<specifier>`. */
  readonly uses: ReadonlySet<string>;
  /** The code whose result is kept, and what goes before and after it, given the start of the call that keeps it. */
  readonly kept?: Span & { around(call: string): [before: string, after: string] };
}

/** What a swap needs to know of a module. */
export interface Outline {
  readonly statements: readonly Statement[];
  /** By local name. `*` is the whole module. */
  readonly imports: ReadonlyMap<string, { readonly specifier: string; readonly name: string }>;
  /** The local name of each export. */
  readonly exports: ReadonlyMap<string, string>;
  /** The specifiers of `export *`. */
  readonly exportsAllOf: readonly string[];
  readonly specifiers: readonly (Span & { readonly text: string; readonly isLazy: boolean })[];
  /** Why the module cannot be imported a second time. */
  readonly restartReason: string | undefined;
}

/** What is inside a top-level node. */
interface Contents {
  readonly uses: Set<string>;
  readonly assignsNow: Set<string>;
  readonly assignsLater: Set<string>;
  readonly specifiers: Literal[];
  awaits: boolean;
  hasVar: boolean;
}

const nameOf = (node: Identifier | Literal): string => (node.type === 'Identifier' ? node.name : String(node.value));

function contentsOf(root: AnyNode): Contents {
  const found: Contents = {
    uses: new Set(),
    assignsNow: new Set(),
    assignsLater: new Set(),
    specifiers: [],
    awaits: false,
    hasVar: false,
  };
  walk(root, (node, deferred) => {
    if (node.type === 'Identifier') found.uses.add(node.name);
    const assigned = deferred ? found.assignsLater : found.assignsNow;
    for (const name of assignedBy(node)) assigned.add(name);
    if ('source' in node && node.source?.type === 'Literal') {
      found.specifiers.push(node.source);
      found.uses.add(`import:${node.source.value}`);
    }
    if (deferred) return;
    found.awaits ||= node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
    found.hasVar ||= node.type === 'VariableDeclaration' && node.kind === 'var';
  });
  return found;
}

function kindOfValue(value: AnyNode): Statement['kind'] {
  if (isFunction(value)) return 'function';
  if (value.type === 'ObjectExpression') return value.properties.length > 0 ? 'object' : 'empty';
  if (value.type === 'ArrayExpression') return value.elements.length > 0 ? 'object' : 'empty';
  if (value.type === 'NewExpression') return value.arguments.length > 0 ? 'object' : 'empty';
  return 'value';
}

/** The start of a call that runs what follows once. */
function opening(call: string, { awaits }: Contents): string {
  return awaits ? `await ${call}async () => ` : `${call}() => `;
}

type Shape = Pick<Statement, 'kind' | 'declares' | 'kept'>;

function shapeOfDeclarator({ id, init }: VariableDeclarator, contents: Contents): Shape {
  const declares = namesIn(id);
  if (!init) return { kind: 'empty', declares };
  const kind = kindOfValue(init);
  // A function is made anew, so that its stack frames have the lines of today's file.
  if (kind === 'function') return { kind, declares };
  // A class without a name takes that of its property, as it would that of its variable.
  const [open, close] = init.type === 'ClassExpression' ? [`{ ${declares[0]}: `, ` }).${declares[0]}`] : ['', ')'];
  const around = (call: string): [string, string] => [`${opening(call, contents)}(${open}`, `${close})`];
  return { kind, declares, kept: { start: init.start, end: init.end, around } };
}

function shapeOf(node: AnyNode, contents: Contents, moduleVariables: ReadonlySet<string>): Shape {
  const { start, end } = node;
  if (node.type === 'VariableDeclarator') return shapeOfDeclarator(node, contents);
  if (node.type === 'FunctionDeclaration') return { kind: 'function', declares: namesIn(node.id) };
  if (node.type === 'ClassDeclaration') {
    const declares = namesIn(node.id);
    const around = (call: string): [string, string] => [`let ${declares[0]} = ${opening(call, contents)}`, ');'];
    return { kind: 'object', declares, kept: { start, end, around } };
  }
  // Decorators and namespaces are compiled to statements that assign. What they assign is their result.
  const assigned = `[${[...contents.assignsNow].filter((name) => moduleVariables.has(name))}]`;
  const around = (call: string): [string, string] => [
    `;${assigned} = ${opening(call, contents)}{ `,
    ` return ${assigned}; });`,
  ];
  return { kind: 'effect', declares: [], kept: contents.hasVar ? undefined : { start, end, around } };
}

/** Outlines a module as esbuild prints it: with semicolons, and with every named export in one list. */
export function outlineOf(code: string): Outline {
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const imports = new Map<string, { specifier: string; name: string }>();
  const exports = new Map<string, string>();
  const exportsAllOf: string[] = [];
  const literals: Literal[] = [];
  const parts: AnyNode[] = [];
  for (const node of body) {
    if ('source' in node && node.source) literals.push(node.source);
    if (node.type === 'ImportDeclaration') {
      for (const one of node.specifiers) {
        const whole = one.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = one.type === 'ImportSpecifier' ? nameOf(one.imported) : whole;
        imports.set(one.local.name, { specifier: nameOf(node.source), name });
      }
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const { exported, local } of node.specifiers) exports.set(nameOf(exported), nameOf(local));
    } else if (node.type === 'ExportAllDeclaration') exportsAllOf.push(nameOf(node.source));
    else parts.push(...(node.type === 'VariableDeclaration' ? node.declarations : [node]));
  }

  const inspected = parts.map((node) => ({ node, contents: contentsOf(node) }));
  const moduleVariables = new Set(parts.flatMap((node) => ('id' in node ? namesIn(node.id ?? null) : [])));
  const reassigned = new Set(
    inspected.flatMap(({ node, contents }) => [...contents.assignsLater, ...('id' in node ? contents.assignsNow : [])]),
  );
  const lazyLiterals = inspected.flatMap(({ contents }) => contents.specifiers);
  for (const specifier of lazyLiterals.map(nameOf)) imports.set(`import:${specifier}`, { specifier, name: '*' });
  const copies = new Map<string, number>();
  const statements = inspected.map(({ node, contents }): Statement => {
    const shape = shapeOf(node, contents, moduleVariables);
    const text = code.slice(node.start, node.end);
    copies.set(text, (copies.get(text) ?? 0) + 1);
    const isAssigned = (name: string): boolean => inspected.some((other) => other.contents.assignsNow.has(name));
    let { kind } = shape;
    if (shape.declares.some((name) => reassigned.has(name))) kind = 'variable';
    else if (kind === 'value' && shape.declares.some(isAssigned)) kind = 'object';
    return { ...shape, kind, key: `${copies.get(text)} ${text}`, uses: contents.uses };
  });
  const hasLooseVar = inspected.some(({ contents }) => contents.hasVar);
  return {
    statements,
    imports,
    exports,
    exportsAllOf,
    specifiers: [...literals, ...lazyLiterals].map((literal) => ({
      start: literal.start,
      end: literal.end,
      text: nameOf(literal),
      isLazy: lazyLiterals.includes(literal),
    })),
    restartReason: hasLooseVar ? 'has "using" at its top level, or "var" in a block there' : undefined,
  };
}
