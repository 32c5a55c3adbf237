import type { JsonNode } from '@twillmc/resources';
import { UnknownTypeError } from '../loading/unknown-type.js';
import { countSuccesses, type LootRun, randomInt } from './loot-context.js';

/** A number of a loot table, which is drawn as a whole number or as a fraction. */
export interface LootNumber {
  nextInt(run: LootRun): number;
  nextFloat(run: LootRun): number;
}

function constant(value: number): LootNumber {
  return { nextInt: () => Math.round(value), nextFloat: () => value };
}

/** Reads a number, or a `constant`, `uniform` or `binomial`. An object without a type is a `uniform`. */
export function readNumber(node: JsonNode, fallback?: number): LootNumber {
  if (!node.isObject) return constant(node.number(fallback));
  const type = node.get('type').exists ? node.get('type').identifier() : 'minecraft:uniform';
  if (type === 'minecraft:constant') return constant(node.get('value').number());
  if (type === 'minecraft:uniform') {
    const [min, max] = [readNumber(node.get('min')), readNumber(node.get('max'))];
    return {
      nextInt: (run) => randomInt(run, min.nextInt(run), max.nextInt(run)),
      nextFloat(run) {
        const low = min.nextFloat(run);
        return low + run.random() * Math.max(0, max.nextFloat(run) - low);
      },
    };
  }
  if (type !== 'minecraft:binomial') throw new UnknownTypeError(node.get('type'), `loot number ${type}`);
  const [trials, chance] = [readNumber(node.get('n')), readNumber(node.get('p'))];
  const next = (run: LootRun): number => countSuccesses(run, trials.nextInt(run), chance.nextFloat(run));
  return { nextInt: next, nextFloat: next };
}

/** Reads a number or `{min?, max?}` as a test of numbers. If nothing is written, every number passes. */
export function readRange(node: JsonNode): (value: number) => boolean {
  const [min, max] = node.isObject || !node.exists ? [node.get('min'), node.get('max')] : [node, node];
  const [low, high] = [min.exists ? min.number() : -Infinity, max.exists ? max.number() : Infinity];
  return (value) => value >= low && value <= high;
}
