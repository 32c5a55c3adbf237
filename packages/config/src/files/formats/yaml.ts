import { commentLines, type Format } from './format.js';
import { YamlEdits } from './yaml-edits.js';
import { YamlOutline } from './yaml-outline.js';
import { readYaml } from './yaml-parse.js';
import { prepareYaml } from './yaml-prepare.js';
import { isBlock, printBlock } from './yaml-print.js';
import { YamlSource } from './yaml-source.js';

/** YAML 1.2, with merge keys. The library's own writer respells a whole file, so changes are made in the text. */
export const YAML_FORMAT: Format = {
  name: 'YAML',
  extensions: ['yaml', 'yml'],
  hasNull: true,
  parse: (text) => readYaml(new YamlSource(text)),
  print(data, notes, schemaPath) {
    const schema = schemaPath === undefined ? '' : `# yaml-language-server: $schema=${schemaPath}\n`;
    const header = schema + commentLines(notes([]), '#');
    return `${header}${header && '\n'}${isBlock(data) ? printBlock([], data, { notes, indent: '  ' }) : '{}'}\n`;
  },
  prepare: (text, changes) => prepareYaml(new YamlOutline(text), changes),
  edit(text, changes, notes) {
    const edits = new YamlEdits(new YamlOutline(text), notes);
    return changes.flatMap((change) => edits.make(change));
  },
};
