import { type JsonNode, PackFileError } from '@twillmc/resources';

/** A file uses something that Twill has no reader for. The file is left out whole, since a guess could misread it. */
export class UnknownTypeError extends PackFileError {
  /** Such as `recipe type create:milling`. */
  readonly type: string;

  constructor(node: JsonNode, type: string) {
    const { code, message, line } = node.error(`uses the ${type}, which is unknown`, 'UNKNOWN_DATA_TYPE').problem;
    super(code, message, node.file, line);
    this.type = type;
  }
}

/** The reader for the id at `node`. `kind` says what the id names, such as `loot function`. */
export function readerFor<Reader>(node: JsonNode, kind: string, find: (id: string) => Reader | undefined): Reader {
  const id = node.identifier();
  const reader = find(id);
  if (reader === undefined) throw new UnknownTypeError(node, `${kind} ${id}`);
  return reader;
}

/** Refuses an object with a member that is not among `known`, where passing over it would change the meaning. */
export function checkKeys(node: JsonNode, kind: string, known: readonly string[]): void {
  for (const [key, member] of node.entries())
    if (!known.includes(key)) throw new UnknownTypeError(member, `${kind} ${key}`);
}

/** The items of a list that must be there. */
export function requiredItems(node: JsonNode): JsonNode[] {
  if (!node.exists) throw node.expected('a list');
  return node.items();
}
