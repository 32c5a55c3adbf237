import { Identifier, Scope, TwillError } from '@twillmc/core';

let revision = 0;

/** Changes whenever a block or item is registered or unregistered. For caches. */
export function contentRevision(): number {
  return revision;
}

/** Records a new block or item. `onRemoved` is called when the current scope unregisters it. */
export function trackDefinition(id: Identifier, onRemoved?: () => void): void {
  revision++;
  Scope.track('definition of', id, () => {
    revision++;
    onRemoved?.();
  });
}

/** Throws for a mistake in a definition. */
export function throwInvalid(id: Identifier, fault: string): never {
  throw new TwillError('INVALID_ARGUMENT', `${id}: ${fault}`);
}

/** Throws unless `id` is one that a mod may give to a block or item. */
export function checkOwnId(id: Identifier): void {
  const parsed = Identifier.parse(id);
  if (Identifier.namespace(parsed) !== 'minecraft') return;
  const own = `${Scope.current?.owner ?? 'your_mod'}:${Identifier.path(parsed)}`;
  throw new TwillError('INVALID_IDENTIFIER', `"${id}" is not in a mod's namespace. Write it as ${own}`);
}

/** Returns `other` with its namespace, and throws unless it is one of the game's own. */
export function checkVanillaId(id: Identifier, setting: string, other: string): Identifier {
  const parsed = Identifier.tryParse(other);
  if (parsed && Identifier.namespace(parsed) === 'minecraft') return parsed;
  return throwInvalid(id, `${setting} is one of the game's own, such as minecraft:stone, not ${other}`);
}

/** Returns `value`, and throws unless it is a whole number from `min` to `max`. */
export function checkInteger(id: Identifier, setting: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  return throwInvalid(id, `${setting} is a whole number from ${min} to ${max}, not ${value}`);
}

/** Throws unless `value` is absent or one of `choices`. */
export function checkChoice(id: Identifier, setting: string, value: unknown, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value as string))
    throwInvalid(id, `${setting} is one of ${choices.join(', ')}, not ${value}`);
}

/** Throws for a setting that there is not, which in JavaScript would be ignored in silence. */
export function checkSettingNames(id: Identifier, settings: object, names: string): void {
  const known = names.trim().split(/\s+/);
  const unknown = Object.keys(settings).find((name) => !known.includes(name));
  if (unknown !== undefined) throwInvalid(id, `there is no setting "${unknown}". There are ${known.join(', ')}`);
}

/** What an id is called if nothing names it: `machines:tin_ore` is `Tin Ore`. */
export function nameFromId(id: Identifier): string {
  return Identifier.path(id)
    .replace(/.*\//, '')
    .replaceAll('_', ' ')
    .replace(/\b\w/g, (letter) => letter.toUpperCase());
}

/** The key of a name in a language file, such as `block.machines.crusher`. */
export function translationKeyOf(kind: 'block' | 'item', id: Identifier): string {
  return `${kind}.${Identifier.namespace(id)}.${Identifier.path(id).replaceAll('/', '.')}`;
}
