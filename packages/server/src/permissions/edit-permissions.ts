import { applyEdits, modify, type Node, parseTree } from 'jsonc-parser';
import { PERMISSIONS_VERSION } from './read-permissions.js';

const NEW_FILE = `{\n  "version": ${PERMISSIONS_VERSION}\n}\n`;

/** The keys as the text spells them, up to the first that is missing or `null`. */
function spelledPath(root: Node | undefined, path: readonly string[]): { keys: string[]; node: Node | undefined } {
  const keys: string[] = [];
  let node = root;
  for (const key of path) {
    const property = node?.children?.find(({ children }) => children?.[0]?.value.toLowerCase() === key.toLowerCase());
    keys.push(property?.children?.[0]?.value ?? key);
    node = property?.children?.[1];
    if (!node || node.type === 'null') break;
  }
  return { keys, node };
}

/** The text of a permissions file with one value set, or removed by `undefined`. Comments and the layout stay. */
export function withValue(text: string, path: readonly string[], value: unknown): string {
  const whole = parseTree(text) ? text : `${text}${text === '' ? '' : '\n'}${NEW_FILE}`;
  const { keys, node } = spelledPath(parseTree(whole, [], { allowTrailingComma: true }), path);
  if (value === undefined && (!node || keys.length < path.length)) return whole;
  const nested = path.slice(keys.length).reduceRight((inner, key) => ({ [key]: inner }), value);
  const indent = /^[ \t]+(?=")/m.exec(whole)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  return applyEdits(whole, modify(whole, keys, nested, { formattingOptions }));
}
