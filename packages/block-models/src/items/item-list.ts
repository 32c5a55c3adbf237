import { Identifier, TwillError } from '@twillmc/core';
import type { ResourceManager } from '@twillmc/resources';
import { jsonFileOf, nameOf } from '../json/file-names.js';

const isJson = (path: string): boolean => path.endsWith('.json');

/** The keys of a namespace's English names, if it has any. */
function translationKeys(manager: ResourceManager, namespace: string): Set<string> | undefined {
  const file: Identifier = `${namespace}:lang/en_us.json`;
  try {
    const resources = manager.containsResource(file) ? manager.getAllResources(file) : [];
    const keys = resources.flatMap((resource) =>
      resource
        .json()
        .entries()
        .map(([key]) => key),
    );
    return keys.some((key) => key.startsWith(`item.${namespace}.`)) ? new Set(keys) : undefined;
  } catch (error) {
    if (error instanceof TwillError) return undefined;
    throw error;
  }
}

/**
 * The items of the packs. Before item definitions only code knew them, and `models/item` also holds templates and
 * variants: there an item is a model whose name is a block's or has a translation.
 */
export function listItems(manager: ResourceManager): Identifier[] {
  const defined = manager.findResources('items', isJson).map(nameOf);
  const withDefinitions = new Set(defined.map(Identifier.namespace));
  const keys = new Map<string, Set<string> | undefined>();
  const isItem = (id: Identifier): boolean => {
    const namespace = Identifier.namespace(id);
    const path = Identifier.path(id);
    if (withDefinitions.has(namespace)) return false;
    if (manager.containsResource(jsonFileOf('blockstates', id))) return true;
    if (!keys.has(namespace)) keys.set(namespace, translationKeys(manager, namespace));
    const known = keys.get(namespace);
    if (known) return known.has(`item.${namespace}.${path.replaceAll('/', '.')}`);
    return !/\/|^template_|^(generated|handheld(_\w+)?|air)$/.test(path);
  };
  const models = manager
    .findResources('models/item', isJson)
    .map((file) => nameOf(file).replace(':item/', ':') as Identifier);
  return [...defined, ...models.filter(isItem)];
}
