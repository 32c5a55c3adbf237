import type { Fields } from '../client-internals.js';

interface CommandNode {
  readonly flags: { readonly command_node_type: number; has_redirect_node: number };
  children: number[];
  redirectNode: number | undefined;
}

const ROOT = 0;
const ARGUMENT = 2;

/** Whether the links that `next` returns form no cycle. It removes nodes that nothing links to, until none is left. */
function hasNoCycle(nodes: readonly CommandNode[], next: (node: CommandNode) => readonly number[]): boolean {
  const incomingLinks = nodes.map(() => 0);
  for (const index of nodes.flatMap(next)) incomingLinks[index] = (incomingLinks[index] as number) + 1;
  const unlinked = nodes.filter((_, index) => incomingLinks[index] === 0);
  for (const node of unlinked) {
    for (const index of next(node)) {
      incomingLinks[index] = (incomingLinks[index] as number) - 1;
      if (incomingLinks[index] === 0) unlinked.push(nodes[index] as CommandNode);
    }
  }
  return unlinked.length === nodes.length;
}

/** Whether a `declare_commands` is a tree that the game could have sent. The library disconnects for one that is not. */
export function isCommandTree(fields: Fields): boolean {
  const nodes = fields.nodes as CommandNode[];
  const children = (node: CommandNode): number[] => node.children;
  const redirect = ({ redirectNode }: CommandNode): number[] => (redirectNode === undefined ? [] : [redirectNode]);
  const isValid = (node: CommandNode, index: number): boolean =>
    node.flags.command_node_type <= ARGUMENT &&
    (node.flags.command_node_type === ROOT) === (index === fields.rootIndex) &&
    [...node.children, ...redirect(node)].every((target) => target in nodes);
  return (
    (fields.rootIndex as number) in nodes &&
    nodes.every(isValid) &&
    hasNoCycle(nodes, children) &&
    hasNoCycle(nodes, redirect)
  );
}

/** Makes a tree of the nodes that were read, by cutting the links to the others. Gives `false` if the root is not one. */
export function pruneCommandTree(fields: Fields): boolean {
  const nodes = fields.nodes as CommandNode[];
  for (const node of nodes) {
    node.children = node.children.filter((child) => child in nodes);
    if (node.redirectNode === undefined || node.redirectNode in nodes) continue;
    node.redirectNode = undefined;
    node.flags.has_redirect_node = 0;
  }
  fields.rootIndex = nodes.findIndex(({ flags }) => flags.command_node_type === ROOT);
  return isCommandTree(fields);
}
