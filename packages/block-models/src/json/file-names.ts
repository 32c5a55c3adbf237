import { Identifier } from '@twillmc/core';

/** `demo:blockstates/lamp.json` becomes `demo:lamp`. */
export function nameOf(file: Identifier): Identifier {
  return `${Identifier.namespace(file)}:${file.slice(file.indexOf('/') + 1, file.lastIndexOf('.'))}`;
}

/** The JSON file of `id` in a folder such as `blockstates`. */
export function jsonFileOf(folder: string, id: Identifier): Identifier {
  return `${Identifier.namespace(id)}:${folder}/${Identifier.path(id)}.json`;
}

/** `demo:lamp` becomes `demo:block/lamp`. */
export function withPrefix(prefix: string, id: Identifier): Identifier {
  return `${Identifier.namespace(id)}:${prefix}${Identifier.path(id)}`;
}
