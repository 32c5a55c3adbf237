import { Nbt } from '@twillmc/codec';
import { TwillError } from '@twillmc/core';
import type { GameRules } from '@twillmc/game';
import type { LoadedTag, Tags } from './loaded-tag.js';

const KEY = 'twill:game_rules';
const FORMAT = 1;

/** Gives a server the rules in its record. Throws `UNSUPPORTED_FORMAT` if a later release wrote them. */
export function readGameRules(root: LoadedTag, gameRules: GameRules): void {
  const tag = Nbt.get(root.tag, KEY);
  if (!tag) return;
  const format = Nbt.get(tag, 'format', 'int')?.value ?? FORMAT;
  if (format > FORMAT)
    throw new TwillError('UNSUPPORTED_FORMAT', `The game rules have format ${format}, from a later release of Twill`);
  const values = Nbt.get(tag, 'values', 'compound');
  if (!values) root.setAside(KEY, tag, 'It has no values');
  const texts = Object.entries(values?.value ?? {}).filter(([, { type }]) => type === 'string');
  gameRules.load(new Map(texts.map(([name, { value }]) => [name, String(value)])));
}

/** What {@link readGameRules} reads. Nothing is written for a server whose rules were never set. */
export function writeGameRules(root: LoadedTag, { saved }: GameRules): Tags {
  if (saved.size === 0) return {};
  const loaded = Nbt.get(Nbt.get(root.tag, KEY), 'values', 'compound');
  const texts = Object.fromEntries([...saved].map(([name, text]) => [name, Nbt.string(text)]));
  return { [KEY]: Nbt.compound({ format: Nbt.int(FORMAT), values: Nbt.compound({ ...loaded?.value, ...texts }) }) };
}
