import * as z from 'zod';
import type { ConfigSpec } from './config-spec.js';
import { type CategoryInfo, type ConfigSide, isOnSide, type OptionInfo } from './metadata.js';
import { inputJsonSchema } from './value-shape.js';

function schemaOf(entry: OptionInfo | CategoryInfo, side: ConfigSide): z.ZodType {
  const words = { title: entry.name, ...(entry.comment === undefined ? {} : { description: entry.comment }) };
  if (entry.type === 'option') return entry.schema.prefault(entry.defaultValue).meta(words);
  const children = [...entry.children].filter(([, child]) => isOnSide(child, side));
  return z
    .object(Object.fromEntries(children.map(([key, child]) => [key, schemaOf(child, side)])))
    .optional()
    .meta(words);
}

/** The JSON Schema (draft 7) of one side's file. */
export function jsonSchemaOf(spec: ConfigSpec, side: ConfigSide): Record<string, unknown> {
  // The two keywords stop VS Code from marking comments and trailing commas in a `.json` file.
  return { ...inputJsonSchema(schemaOf(spec.root, side)), allowComments: true, allowTrailingCommas: true };
}
