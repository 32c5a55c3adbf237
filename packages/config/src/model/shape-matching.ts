import { getIn, isList, isTable, type Keys } from './data.js';
import type { ValueShape } from './value-shape.js';

const ANYTHING: ValueShape = { kind: 'other', allowed: 'a value that the mod accepts' };

const takesTable = ({ kind }: ValueShape): boolean => kind === 'map' || kind === 'object';
const isNull = ({ choices }: ValueShape): boolean => choices?.length === 1 && choices[0] === null;
const isAnything = (shape: ValueShape): boolean => shape.kind === 'other' && !isNull(shape);

/** A shape, or what it may be, down to those that have no alternatives. */
export function variantsOf(shape: ValueShape, seen = new Set<ValueShape>()): ValueShape[] {
  if (!shape.alternatives) return [shape];
  if (seen.has(shape)) return [];
  const variants = shape.alternatives().flatMap((alternative) => variantsOf(alternative, seen.add(shape)));
  return shape.isPreprocessed ? variants.map((variant) => ({ ...variant, isPreprocessed: true })) : variants;
}

export function takesNull(shape: ValueShape): boolean {
  return variantsOf(shape).some(({ choices }) => choices?.includes(null));
}

/** The shape that takes whatever one of these does. */
function either(shapes: readonly ValueShape[]): ValueShape | undefined {
  if (shapes.length < 2) return shapes[0];
  const allowed = [...new Set(shapes.map((shape) => shape.allowed))].join(', or ');
  return { kind: 'other', allowed, alternatives: () => shapes };
}

/** Of the tables that a value may be, those that no field such as `type` rules out, as one. */
function tableFor(tables: readonly ValueShape[], value: unknown): ValueShape {
  const allows = ([key, { choices }]: [string, ValueShape]): boolean => {
    const word = getIn(value, [key]);
    return word === undefined || (choices?.some((one) => `${one}`.toLowerCase() === `${word}`.toLowerCase()) ?? true);
  };
  const fitting = tables.filter(({ fields = [] }) => [...fields].every(allows));
  const all = fitting.length > 0 ? fitting : tables;
  if (all.length === 1) return all[0] as ValueShape;
  const names = new Set(all.flatMap(({ fields }) => [...(fields?.keys() ?? [])]));
  const shapeOfField = (name: string): ValueShape =>
    either(all.flatMap((one) => childShape(one, name) ?? [])) ?? ANYTHING;
  return {
    kind: 'object',
    allowed: (either(all) as ValueShape).allowed,
    fields: new Map([...names].map((name) => [name, shapeOfField(name)])),
    rest: either(all.flatMap(({ element, rest }) => element ?? rest ?? [])),
    isPreprocessed: all.some((one) => one.isPreprocessed),
  };
}

/** Of what a shape may be, that which `value` is meant as. Where that cannot be told, it is the shape itself. */
export function shapeFor(shape: ValueShape, value: unknown): ValueShape {
  if (!shape.alternatives) return shape;
  const variants = variantsOf(shape).filter((variant) => !isNull(variant));
  if (variants.some(isAnything)) return shape;
  const tables = variants.filter(takesTable);
  if (isTable(value)) return tables.length > 0 ? tableFor(tables, value) : shape;
  const fitting = variants.filter((variant) => !takesTable(variant) && (variant.kind === 'list') === isList(value));
  if (fitting.length === 1) return fitting[0] as ValueShape;
  return variants.length === 1 ? (variants[0] as ValueShape) : shape;
}

/** The shape of what a list, map or object holds under `key`. */
export function childShape(shape: ValueShape | undefined, key: string): ValueShape | undefined {
  return shape?.places?.[Number(key)] ?? shape?.element ?? shape?.fields?.get(key) ?? shape?.rest;
}

/** The shape of the part of `value` at `keys`. */
export function shapeAt(shape: ValueShape | undefined, value: unknown, [key, ...rest]: Keys): ValueShape | undefined {
  if (!shape || key === undefined) return shape;
  return shapeAt(childShape(shapeFor(shape, value), key), getIn(value, [key]), rest);
}
