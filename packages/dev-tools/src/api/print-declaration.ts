import ts from 'typescript';

const LINE_WIDTH = 120;
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** A declaration without comments or private members: on one line if it fits, and else on one for each member. */
export function printDeclaration(node: ts.Node): string {
  const text = printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ +(#private;|private (?!constructor).*)\n/gm, '')
    .replace(/import\("[^"]+"\)\./g, '')
    .replace(/\n {8,}|\n {4}(?=[}\]])/g, ' ')
    .replaceAll('\n    ', '\n  ');
  const line = text.replace(/\n */g, ' ');
  return line.length <= LINE_WIDTH ? line : text;
}
