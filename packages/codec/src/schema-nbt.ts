import type { $ZodType, output } from 'zod/v4/core';
import { failure } from './failure.js';
import { type NbtElement, typeId } from './nbt-element.js';
import { readTag } from './schema-from-nbt.js';
import { shapeOf } from './schema-shape.js';
import { writeTagQuickly } from './schema-tag-shortcut.js';
import { writeTag } from './schema-to-nbt.js';
import { validate } from './schema-validation.js';
import { UNSURE } from './shortcut.js';

/**
 * Checks that the values of `schema` can be stored as NBT, so that a mistake shows before the first save.
 *
 * @throws `UNSUPPORTED_SCHEMA` if they cannot. The message names the part at fault.
 * @example
 * checkNbtSchema(z.object({ level: z.int32() }));
 */
export function checkNbtSchema(schema: $ZodType): void {
  shapeOf(schema);
}

/**
 * Validates `value` and turns it into the tags that Java's codecs would write.
 *
 * @throws `INVALID_VALUE` if the schema refuses the value. The message names the field.
 * @throws `UNSUPPORTED_SCHEMA` if the schema has no NBT form.
 * @example
 * toNbt(z.object({ level: z.int32() }), { level: 3 }); // {level:3}
 */
export function toNbt<Schema extends $ZodType>(schema: Schema, value: output<Schema>): NbtElement {
  const shape = shapeOf(schema);
  try {
    const input = validate(schema, value, 'backward');
    const tag = writeTagQuickly(shape, input);
    return tag === UNSURE ? writeTag(shape, input) : (tag as NbtElement);
  } catch (error) {
    throw failure('INVALID_VALUE', error);
  }
}

/**
 * Reads `tag` as leniently as Java's codecs do, and validates the result.
 *
 * @throws `INVALID_VALUE` if the tag does not fit the schema. The message names the field.
 * @throws `UNSUPPORTED_SCHEMA` if the schema has no NBT form.
 * @example
 * fromNbt(z.object({ level: z.int32() }), Nbt.parse('{level: 3}')); // { level: 3 }
 */
export function fromNbt<Schema extends $ZodType>(schema: Schema, tag: NbtElement): output<Schema> {
  const shape = shapeOf(schema);
  try {
    typeId(tag);
    return validate(schema, readTag(shape, tag), 'forward') as output<Schema>;
  } catch (error) {
    throw failure('INVALID_VALUE', error);
  }
}
