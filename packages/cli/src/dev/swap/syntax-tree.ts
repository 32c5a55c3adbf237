import type { AnyNode, Pattern } from 'acorn';

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === 'string';

/** Whether the code inside a node runs only when it is called. */
export function isFunction({ type }: AnyNode): boolean {
  return type === 'FunctionDeclaration' || type === 'FunctionExpression' || type === 'ArrowFunctionExpression';
}

/** Calls `visit` for a node and all below it, but for the names of properties. `deferred` says it is inside a function. */
export function walk(node: AnyNode, visit: (node: AnyNode, deferred: boolean) => void, deferred = false): void {
  visit(node, deferred);
  const hasPlainName = 'computed' in node && !node.computed;
  for (const [field, value] of Object.entries(node)) {
    if (hasPlainName && (field === 'key' || field === 'property')) continue;
    for (const child of Array.isArray(value) ? value : [value]) {
      if (isNode(child)) walk(child, visit, deferred || isFunction(node));
    }
  }
}

/** The variables that a pattern declares or assigns. */
export function namesIn(pattern: Pattern | AnyNode | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'Property':
      return namesIn(pattern.value);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    default:
      return [];
  }
}

/** The variables that this very node assigns. */
export function assignedBy(node: AnyNode): string[] {
  if (node.type === 'UpdateExpression') return namesIn(node.argument);
  const assigns =
    node.type === 'AssignmentExpression' || node.type === 'ForInStatement' || node.type === 'ForOfStatement';
  return assigns ? namesIn(node.left) : [];
}
