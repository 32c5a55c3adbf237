import { findJsonFault } from '@twillmc/core/text';
import { MAX_DEPTH } from '../../model/data.js';
import { ConfigFileError, type Format } from './format.js';
import { editJson, prepareJson, printJson } from './json-edits.js';
import { outlineJson, readOutline } from './json-outline.js';

/** JSON with comments and trailing commas. */
export const JSON_FORMAT: Format = {
  name: 'JSON',
  extensions: ['json', 'jsonc'],
  hasNull: true,
  parse(text) {
    const fault = findJsonFault(text, { maxDepth: MAX_DEPTH, secret: true });
    if (fault)
      throw new ConfigFileError(fault.message, fault.line, fault.kind === 'depth' ? 'LIMIT_EXCEEDED' : undefined);
    return readOutline(text, outlineJson(text, false).root, JSON.parse);
  },
  print: printJson,
  prepare: (text) => prepareJson(text, false),
  edit: (text, changes, notes) => editJson(text, changes, notes, JSON.parse, false),
};
