import type { ConfigSpec } from '../model/config-spec.js';
import type { OptionInfo } from '../model/metadata.js';
import type { Notes } from './formats/format.js';

const WHEN = { now: '', world: 'Takes effect when a world is next loaded.', restart: 'Takes effect after a restart.' };

function facts(option: OptionInfo): (string | false | undefined)[] {
  return [
    `Allowed: ${option.shape.allowed}. Default: ${JSON.stringify(option.defaultValue)}`,
    option.conflicts.length > 0 && `Cannot be on together with ${option.conflicts.join(', ')}.`,
    WHEN[option.takesEffect],
    option.experimental && 'Experimental.',
    option.unsupported && 'Unsupported.',
    option.supportNote,
  ];
}

/** What a new file says above each entry: its comment, what is allowed, and the default. */
export function notesOf(spec: ConfigSpec): Notes {
  return (keys) => {
    const entry = keys.length === 0 ? spec.root : spec.find(keys.join('.'));
    if (entry?.keys.length !== keys.length) return undefined;
    const lines = [entry.comment, ...(entry.type === 'option' ? facts(entry) : [])]
      .flatMap((text) => (text ? text.split(/\r\n|[\r\n\u2028\u2029]/) : []))
      .map((line) => line.replace(/\p{Cc}/gu, ' '));
    return { lines, isCategory: entry.type === 'category' };
  };
}
