import { messageOf, TwillError } from '@twillmc/core';
import { z } from 'zod';
import { isRecord } from './json-values.js';

const LOCAL_REFERENCE = '#/definitions/';

/** The names of the protocol's own types. They are kept apart from zod's global registry, which belongs to mods. */
export const TYPE_NAMES: z.core.$ZodRegistry<{ id: string }> = /* @__PURE__ */ z.registry<{ id: string }>();

/** A method or a notification, as `rpc.discover` lists it. */
export interface Endpoint {
  readonly name: string;
  /** Its entry in `methods`. */
  readonly entry: object;
  /** What the entry refers to in `components.schemas`. */
  readonly schemas: Readonly<Record<string, unknown>>;
}

/** A parameter, a result or a payload. */
export interface Content {
  readonly name: string;
  readonly schema: z.ZodType;
  /** Whether the server writes it. */
  readonly outgoing: boolean;
}

function refuseTransform({ zodSchema }: { zodSchema: z.core.$ZodTypes }): void {
  const { def } = zodSchema._zod;
  if (def.type === 'pipe' && [def.in, def.out].some((side) => side._zod.def.type === 'transform'))
    throw new Error('A transform only reads. Use z.codec');
}

/** A content descriptor of OpenRPC. Named and recursive types go into `schemas`. */
function describeContent(owner: string, role: string, content: Content, schemas: Record<string, unknown>): object {
  const builtIn = owner.startsWith('minecraft:');
  // Mods know nothing of each other's names, so theirs are prefixed. No identifier has a capital.
  const prefix = builtIn ? '' : `${owner.replaceAll('.', 'Dot').replace(/[:/]/g, '.')}.${role}.`;
  // Inside an object, a schema that contains itself gets a definition and not a reference to the whole document.
  const { properties, required, definitions } = z.toJSONSchema(z.object({ value: content.schema }), {
    target: 'draft-7',
    io: 'input',
    ...(builtIn && { metadata: TYPE_NAMES }),
    ...(content.outgoing && { override: refuseTransform }),
  });
  const relink = (schema: unknown): unknown =>
    JSON.parse(JSON.stringify(schema), (key, value) =>
      key === '$ref' && typeof value === 'string' && value.startsWith(LOCAL_REFERENCE)
        ? `#/components/schemas/${prefix}${value.slice(LOCAL_REFERENCE.length)}`
        : value,
    );
  for (const [id, schema] of Object.entries(isRecord(definitions) ? definitions : {}))
    schemas[prefix + id] = relink(schema);
  const described = { name: content.name, schema: relink(properties?.value) };
  return role === 'result' ? described : { ...described, required: required?.includes('value') === true };
}

/** Describes a method, or without `result` a notification. Throws `INVALID_ARGUMENT` for what JSON cannot carry. */
export function describe(name: string, description = '', parameter?: Content, result?: Content): Endpoint {
  const schemas: Record<string, unknown> = {};
  try {
    for (const content of [parameter, result])
      if (content && !(content.schema instanceof z.ZodType)) throw new Error(`${content.name} is not a zod schema`);
    const entry = {
      name,
      description: String(description),
      params: parameter ? [describeContent(name, 'params', parameter, schemas)] : [],
      result: result && describeContent(name, 'result', result, schemas),
    };
    return { name, entry, schemas };
  } catch (cause) {
    throw new TwillError('INVALID_ARGUMENT', `${name} cannot be described: ${messageOf(cause)}`, { cause });
  }
}
