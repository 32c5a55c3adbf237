import { fromNbt, type NbtElement, toNbt } from '@twillmc/codec';
import { messageOf, TwillError } from '@twillmc/core';
import { array } from 'zod/mini';
import type { $ZodType } from 'zod/v4/core';
import { findType, NAME, type PlayerDataType, typeNames } from './type-registry.js';

/** A variable as the schema file or a mod describes it, not yet checked. */
export interface VariableSpec {
  readonly type: string | PlayerDataType<unknown>;
  readonly defaultValue?: unknown;
  readonly minValue?: number;
  readonly maxValue?: number;
  readonly null?: boolean;
  readonly array?: boolean;
}

/** The schema of one value of a type, or of a list of them. */
export function schemaOf(type: PlayerDataType<unknown>, isArray: boolean): $ZodType {
  return isArray ? array(type.schema) : type.schema;
}

/** A checked variable. In its saved form, a value is a tag and null is none. */
export class Variable {
  readonly name: string;
  readonly type: PlayerDataType<unknown>;
  readonly array: boolean;
  readonly nullable: boolean;
  /** Such as `int` or `Skill[]`. */
  readonly signature: string;
  readonly defaultTag: NbtElement | undefined;
  readonly #schema: $ZodType;
  readonly #min: number;
  readonly #max: number;

  /** Throws `INVALID_VARIABLE`, naming the variable and its fault. */
  constructor(name: string, spec: VariableSpec) {
    const refuse = (reason: string): never => {
      throw new TwillError('INVALID_VARIABLE', `The variable ${JSON.stringify(name.slice(0, 80))} ${reason}`);
    };
    if (!NAME.test(name)) refuse('needs a name of up to 64 letters, digits, "_", ".", ":" and "-"');
    const typeName = typeof spec.type === 'string' ? spec.type : (spec.type?.name ?? refuse('has no "type"'));
    this.name = name;
    this.type =
      findType(typeName) ??
      refuse(`has the type ${JSON.stringify(typeName)}, which is not one of ${typeNames().join(', ')}`);
    this.array = spec.array === true;
    this.nullable = spec.null === true;
    this.signature = `${this.type.name}${this.array ? '[]' : ''}`;
    this.#schema = schemaOf(this.type, this.array);

    const bounds = [spec.minValue, spec.maxValue].filter((bound) => bound !== undefined);
    if (bounds.length > 0 && this.type.name !== 'int')
      refuse('has a "minValue" or "maxValue", which only an int can have');
    if (!bounds.every(Number.isInteger)) refuse('has a "minValue" or "maxValue" that is not a whole number');
    this.#min = spec.minValue ?? Number.NEGATIVE_INFINITY;
    this.#max = spec.maxValue ?? Number.POSITIVE_INFINITY;
    if (this.#min > this.#max) refuse('has a "minValue" above its "maxValue"');
    if ((spec.defaultValue ?? null) === null && !this.nullable) refuse('needs a "defaultValue", or "null": true');
    try {
      this.defaultTag = this.write(spec.defaultValue);
    } catch (error) {
      refuse(`has a "defaultValue" that it cannot hold. ${messageOf(error)}`);
    }
  }

  /** The saved form of a value. Throws `INVALID_VALUE` if the variable cannot hold it. */
  write(value: unknown): NbtElement | undefined {
    const refuse = (reason: string): never => {
      throw new TwillError('INVALID_VALUE', `${this.name}: ${reason}`);
    };
    if (value === null || value === undefined) return this.nullable ? undefined : refuse('it cannot be null');
    let tag: NbtElement;
    try {
      tag = toNbt(this.#schema, value);
    } catch (error) {
      return refuse(messageOf(error));
    }
    if (this.type.name !== 'int') return tag;
    const numbers = (this.array ? value : [value]) as number[];
    for (const number of numbers) {
      if (number < this.#min) refuse(`${number} is too small: the least is ${this.#min}`);
      if (number > this.#max) refuse(`${number} is too large: the most is ${this.#max}`);
    }
    return tag;
  }

  /** The value of a saved form, brought into the range of today. Throws if the variable cannot hold it. */
  read(tag: NbtElement | undefined): unknown {
    // No tag means null, which `write` refuses unless the variable is nullable.
    if (!tag) return this.write(undefined);
    const value = fromNbt(this.#schema, tag);
    if (this.type.name !== 'int') return value;
    const clamp = (number: number): number => Math.min(this.#max, Math.max(this.#min, number));
    return this.array ? (value as number[]).map(clamp) : clamp(value as number);
  }
}
